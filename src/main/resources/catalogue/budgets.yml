topic: Budgets for teams and projects
for: feature
in: [brief]
process: true
when:
  - department|project|team|cost-centre|cost-center budget
  - budget vs|versus|against actual
  - track|compare ... against ... budget
  - budget for|per ... department|project|team
concerns:
  - id: spent
    impact: high
    answered: [committed|paid]
    gap: It doesn't say when money counts against a budget.
    subject: When money counts against a budget
    question: Does money count against the budget once it is committed, or only once it is paid?
    why: Counting only payments shows room that is already spoken for.
    options:
      - text: Once committed, shown apart from what is paid
        recommended: overspending shows in time
        statement: Committed money counts against the budget and is shown apart from paid money.
        scenarios:
          - An order is approved and unpaid | The budget is shown | The order reduces what is left
      - text: Only once paid
        statement: Only paid money counts against the budget.
        scenarios:
          - An order is approved and unpaid | The budget is shown | The order is not counted
    fires: [Track project spend against budget]
    quiet: [Show budget hotels first]

  - id: over
    impact: high
    answered: [block|warn|alert|notify]
    gap: It doesn't say what happens when a budget is exceeded.
    subject: What happens when a budget is exceeded
    question: What happens when something would go over the budget?
    why: A hard stop can halt urgent work.
    options:
      - text: It is allowed, and the budget's owner is told
        recommended: work goes on and someone knows
        statement: Spending over budget is allowed, and the budget's owner is told.
        scenarios:
          - A budget is used up | More spending is entered | It is saved and the owner is told
      - text: It needs the owner's approval
        statement: Spending over budget needs the approval of the budget's owner.
        scenarios:
          - A budget is used up | More spending is entered | It waits for approval
    fires: [Track project spend against budget]
    quiet: [Show budget hotels first]
