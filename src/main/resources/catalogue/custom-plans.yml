topic: Negotiated plans
for: feature
in: [brief, app]
when: [enterprise|custom|bespoke plan|tier & add|offer|launch|create|introduce|pricing]
unless: [only|gate|restrict|limit]
concerns:
  - id: varies
    impact: high
    gap: It doesn't say what is negotiable in a plan.
    subject: What is negotiable in a plan
    question: "What differs from one such customer to the next: only the price, or limits and features too?"
    why: Each thing that varies needs a setting for each account.
    options:
      - text: Price and limits; the features are the same
        recommended: most deals fit
        statement: Staff set the price and limits of each negotiated plan, and the features are fixed.
        scenarios:
          - A deal promises a higher limit | Staff set up the account | They set the limit
      - text: Features too
        statement: Staff set the price, limits and features of each negotiated plan.
        scenarios:
          - A deal promises a higher limit | Staff set up the account | They set the limit and features
    fires: [Add an enterprise plan with custom pricing]
    quiet: [Restrict exports and add them only to the enterprise plan]

  - id: paid
    impact: high
    gap: It doesn't say how a negotiated plan is paid for.
    subject: How a negotiated plan is paid for
    question: Do these customers pay by card in the product, or by invoice under a contract?
    why: Invoiced accounts must not be cut off by the card rules.
    options:
      - text: By invoice; staff start and end the plan
        recommended: large buyers expect it
        statement: Negotiated plans are invoiced, and only staff start or end them.
        scenarios:
          - A payment is ten days late | Accounts are checked | The account carries on
      - text: By card, like everyone else
        statement: Negotiated plans are paid by card under the usual rules.
        scenarios:
          - A payment is ten days late | Accounts are checked | The usual rules apply
    fires: [Add an enterprise plan with custom pricing]
    quiet: [Restrict exports and add them only to the enterprise plan]
