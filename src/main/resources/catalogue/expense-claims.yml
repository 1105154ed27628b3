topic: Expense claims
for: feature
in: [brief]
process: true
when: [submit|file|claim|reimburse ... expense|mileage, expense claim|reimbursement, employee|staff ... expense report]
concerns:
  - id: approver
    point: approver
    impact: high
    answered: [approv*]
    gap: It doesn't say who approves an expense claim.
    subject: Who approves an expense claim
    question: Who approves a claim before it is paid?
    why: Each extra step delays repayment; none lets anything through.
    options:
      - text: The person's manager
        recommended: the manager knows whether it was needed
        statement: An expense claim is approved by the claimant's manager.
        scenarios:
          - A claim is complete | It is submitted | It goes to their manager
      - text: Their manager, then finance
        statement: An expense claim is approved by the claimant's manager and then by finance.
        scenarios:
          - A claim is complete | It is submitted | It goes to their manager and then to finance
    fires: [Employees can submit expenses with a photo of the receipt]
    quiet: [Chart my expenses by month]

  - id: policy
    impact: high
    answered: [policy|limit]
    gap: It doesn't say what happens to a claim outside policy.
    subject: What happens to a claim outside policy
    question: What if a claim is over the allowed amount, or has no receipt?
    why: Blocking it leaves honest exceptions with nowhere to go.
    options:
      - text: It goes through with a reason, flagged for the approver
        recommended: a person judges the exception
        statement: A claim outside policy needs a reason and is flagged for the approver.
        scenarios:
          - A claim breaks the policy | It is submitted | A reason is asked for and it is flagged
      - text: It can't be submitted
        statement: A claim outside policy cannot be submitted.
        scenarios:
          - A claim breaks the policy | It is submitted | It is refused, naming the rule
    fires: [Employees can submit expenses with a photo of the receipt]
    quiet: [Chart my expenses by month]

  - id: currency
    unless: [mileage]
    impact: high
    answered: [currency|exchange-rate]
    gap: It doesn't say how foreign expenses are repaid.
    subject: How foreign expenses are repaid
    question: How is spending in another currency converted?
    why: The day's rate is rarely what the person's card charged.
    options:
      - text: At that day's rate, unless they show what their card charged
        recommended: nobody is out of pocket
        statement: A foreign expense is converted at its day's rate, unless the claimant shows the amount charged.
        scenarios:
          - A receipt is in another currency | It is claimed | The day's rate is offered and can be corrected
      - text: They enter the amount in our currency
        statement: Expenses are entered in the company's currency only.
        scenarios:
          - A receipt is in another currency | It is claimed | They must enter the converted amount
    fires: [Employees can submit expenses with a photo of the receipt]
    quiet: [Chart my expenses by month]
