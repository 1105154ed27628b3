topic: Accounts that don't pay
for: feature
in: [brief, app]
when:
  - suspend|lock|block|restrict|disable|downgrade ... account|access|customer|user|service & unpaid|non-payment|overdue|not-paid|past-due|delinquent|arrears
concerns:
  - id: left
    impact: high
    point: deactivating-users.cut-off
    gap: It doesn't say what an unpaid account can still do.
    subject: What an unpaid account can still do
    question: What can a suspended customer still do?
    why: They need a way to pay, and may need their data.
    options:
      - text: Pay, and read or export their data
        recommended: it presses without holding data hostage
        statement: An account suspended for not paying can pay, and read or export its data.
        scenarios:
          - An account is suspended for not paying | Someone signs in | They can pay and read
      - text: Only pay
        statement: An account suspended for not paying can only pay.
        scenarios:
          - An account is suspended for not paying | Someone signs in | They see only the payment page
    fires: [Suspend accounts that haven't paid for 30 days]
    quiet: [Suspend accounts that post spam]

  - id: restored
    impact: high
    point: deactivating-users.return
    gap: It doesn't say how an unpaid account is restored.
    subject: How an unpaid account is restored
    question: Is access restored by itself as soon as they pay, and is the suspended time still billed?
    why: A customer who has paid and is still locked out will leave.
    options:
      - text: At once; the suspended time isn't billed
        recommended: coming back is easy
        statement: Access returns as soon as the debt is paid, and suspended time is not billed.
        scenarios:
          - An account was suspended for two months | The debt is paid | Access returns with no further charge
      - text: At once; the suspended time is billed too
        statement: Access returns once everything is paid, suspended time included.
        scenarios:
          - An account was suspended for two months | The debt is paid | Two more months are owed
    fires: [Suspend accounts that haven't paid for 30 days]
    quiet: [Suspend accounts that post spam]

  - id: exempt
    impact: high
    gap: It doesn't say whether staff can hold off a suspension.
    subject: Whether staff can hold off a suspension
    question: Can staff hold it off, say for a large customer or a disputed bill?
    why: A slow accounts department could take down your best customer.
    options:
      - text: Yes, until a date that they set
        recommended: there is room for judgement
        statement: Staff can hold off a suspension until a date that they set.
        scenarios:
          - A key customer is late | Suspension falls due | It is held off
      - text: "No"
        statement: Suspension for not paying has no exceptions.
        scenarios:
          - A key customer is late | Suspension falls due | It is suspended
    fires: [Suspend accounts that haven't paid for 30 days]
    quiet: [Suspend accounts that post spam]
