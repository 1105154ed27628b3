topic: Personal finance
when:
  - personal finance|budget
  - budget|budgeting|expense|finance|spending app|tracker|planner
  - track|manage|categorize|categorise|monitor|record|log ... =expenses|=spending|=finances|income
  - set|create ... monthly|weekly|household budget
  - saving goal
unless:
  - reimburs*|expense-claim|expense-report|error-budget|token|cloud
  - reconcile|reconciliation
  - match ... payment|transaction ... to|with|against ... invoice|bill|order|receipt
  - three-way match
  - department|project|team|cost-centre|cost-center budget
  - budget vs|versus|against actual
  - track|compare ... against ... budget
  - budget for|per ... department|project|team
noun: expense
concerns:
  - id: input
    point: tracking-input
    impact: high
    when: [track|manage|monitor|record|log|app|tracker|planner|personal]
    answered: [manual*|bank|import|csv|receipt|enter|plaid]
    gap: It doesn't say how income and spending get in.
    subject: How transactions get in
    question: How do income and spending get into it?
    why: A bank connection saves typing, but brings running costs and stricter rules.
    options:
      - text: Typed in, or loaded from a bank statement
        recommended: it works with any bank
        statement: People type in transactions or load a bank statement; one loaded twice is counted once.
        section: inputs
        scenarios:
          - A statement was loaded | It is loaded again | The totals do not change
      - text: Straight from their bank
        statement: Transactions arrive automatically from a person's connected bank accounts.
        section: inputs
        scenarios:
          - A bank account is connected | A payment clears | It is listed
    fires: [I want an app to track my expenses]
    quiet: [Track expenses from my bank]

  - id: overview
    impact: high
    when: [track|manage|monitor|app|tracker|planner|personal]
    answered: [chart|graph|by-category|net-worth|forecast|summary]
    gap: It doesn't say what people learn about their money.
    subject: What the money overview shows
    question: What should people see first about their money?
    why: It decides what they must set up and record.
    options:
      - text: This month's spending by category, against a budget
        recommended: it shows where to cut back while there is time
        statement: The overview shows the month's spending by category, against any budget set for it.
        section: outputs
        scenarios:
          - Food has a budget of 300 and 200 is spent | Someone opens the overview | It shows 100 left for food
      - text: Balances and total worth over time
        statement: The overview shows account balances and total worth over time.
        section: outputs
        scenarios:
          - Balances exist for several months | Someone opens the overview | The total is shown for each month
    fires: [Build a personal finance app]
    quiet: [Track spending by category]

  - id: leftover
    impact: high
    when: [budget]
    answered: [roll|rollover|carry|reset]
    gap: It doesn't say what happens to unspent budget.
    subject: Unspent budget
    question: What happens to money left in a budget when its period ends?
    why: It changes what people are told they can spend next.
    options:
      - text: Each period starts afresh
        recommended: it is the easiest to understand
        statement: Each budget period starts at its full amount, whatever was left or overspent before.
        scenarios:
          - A budget of 300 has 50 left | A new period starts | 300 is available
      - text: It carries over, as does overspending
        statement: What is left or overspent in a budget carries into the next period.
        scenarios:
          - A budget of 300 has 50 left | A new period starts | 350 is available
    fires: [Set a monthly budget]
    quiet: [Set a monthly budget that rolls over]

  - id: household
    for: product
    impact: high
    answered: [family|household|partner|shared|my|personal|team|business|company]
    gap: It doesn't say whether finances are shared with anyone.
    subject: Sharing finances
    question: Is it for one person's money, or shared by a household?
    why: Sharing means deciding who sees and changes each entry.
    options:
      - text: One person
        recommended: it is private and simple
        statement: Each person's finances are visible only to them.
        scenarios:
          - Someone recorded an expense | Another user signs in | They do not see it
      - text: A household can share
        statement: People can invite others to see and add to the same finances.
        scenarios:
          - Two people share finances | One adds an expense | Both see it
    fires: [Build a budgeting app]
    quiet: [Build a budgeting app for my family]
