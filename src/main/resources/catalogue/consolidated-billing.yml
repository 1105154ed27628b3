topic: One bill for several accounts
for: feature
in: [brief, app]
when: [consolidated|centralised|centralized|combined billing|invoice|bill, one|single bill|invoice & several|multiple|all]
concerns:
  - id: dates
    impact: high
    gap: It doesn't say how billing dates are aligned.
    subject: How billing dates are aligned
    question: When an account with its own renewal date joins the bill, what happens to the time already paid?
    why: The dates must be brought into line.
    options:
      - text: It is credited, and the account moves to the common date
        recommended: there is one bill straight away
        statement: An account that joins a common bill moves to its date, with unused time credited.
        scenarios:
          - An account has half a month paid | It joins the bill | Half a month is credited
      - text: It joins at its own next renewal
        statement: An account joins a common bill at its next renewal.
        scenarios:
          - An account has half a month paid | It joins the bill | Nothing changes until then
    fires: [Let agencies pay for several workspaces on one bill]
    quiet: [Send one invoice]

  - id: unpaid
    impact: high
    point: payment-failure
    gap: It doesn't say what an unpaid common bill does.
    subject: What an unpaid common bill does
    question: If the common bill goes unpaid, are all the accounts on it affected?
    why: They may not know that someone else is late.
    options:
      - text: Each is warned and can take over its own billing first
        recommended: innocent customers aren't cut off
        statement: Accounts on an unpaid common bill are warned and can take over their own billing before suspension.
        scenarios:
          - The common bill is overdue | The grace period ends | Each can pay for itself
      - text: All are suspended together
        statement: All accounts on an unpaid common bill are suspended together.
        scenarios:
          - The common bill is overdue | The grace period ends | All are suspended
    fires: [Let agencies pay for several workspaces on one bill]
    quiet: [Send one invoice]
