topic: Lifetime plans
for: feature
in: [brief, app]
when: [lifetime deal|plan|access|licence|license|membership|subscription]
concerns:
  - id: covers
    impact: high
    gap: It doesn't say what a lifetime plan includes.
    subject: What a lifetime plan includes
    question: Does it include features and plans that are added later?
    why: It is a promise with no further income.
    options:
      - text: Only the plan that they bought, with its updates
        recommended: future income is kept
        statement: A lifetime plan covers the plan bought and its updates, not later plans or add-ons.
        scenarios:
          - A dearer feature is launched | A lifetime customer wants it | They pay for it separately
      - text: Everything, for good
        statement: A lifetime plan covers every later feature.
        scenarios:
          - A dearer feature is launched | A lifetime customer wants it | They get it
    fires: [Add a lifetime deal]
    quiet: [Show the lifetime value of a customer]

  - id: subscribers
    impact: high
    gap: It doesn't say what happens to a subscriber who buys a lifetime plan.
    subject: What happens to a subscriber who buys a lifetime plan
    question: What happens to the running subscription of someone who buys it?
    why: They must not go on being billed.
    options:
      - text: It ends, and unused time comes off the price
        recommended: nobody pays twice
        statement: Buying a lifetime plan ends the subscription and credits its unused time.
        scenarios:
          - A subscriber has paid time left | They buy the lifetime plan | The price is reduced
      - text: It ends, with no credit
        statement: Buying a lifetime plan ends the subscription with no credit.
        scenarios:
          - A subscriber has paid time left | They buy the lifetime plan | They pay the full price
    fires: [Add a lifetime deal]
    quiet: [Show the lifetime value of a customer]
