topic: Warranties
for: feature
in: [brief, app]
when: [warranty|protection-plan, trade-in & customer|device|credit|old|program]
concerns:
  - id: proof
    impact: high
    when: [warranty|protection-plan]
    gap: It doesn't say what proves a warranty.
    subject: What proves a warranty
    question: Does the warranty need an order with us, or does it also cover gifts and goods bought elsewhere?
    why: It decides whether receipts and serial numbers must be checked.
    options:
      - text: Any proof of purchase
        recommended: owners are covered however they got it
        statement: A warranty claim needs an order or another proof of purchase.
        scenarios:
          - Someone was given the product | They claim | They upload a receipt
      - text: Only an order on their account
        statement: A warranty claim needs an order on the claimant's account.
        scenarios:
          - Someone was given the product | They claim | It is refused
    fires: [Let customers file a warranty claim]
    quiet: [Show a warning]

  - id: remedy
    impact: high
    when: [warranty|protection-plan]
    gap: It doesn't say who chooses a warranty's remedy.
    subject: Who chooses a warranty's remedy
    question: Who chooses between repair, replacement and refund?
    why: Their costs differ widely.
    options:
      - text: Staff
        recommended: costs stay in hand
        statement: Staff choose between repair, replacement and refund.
        scenarios:
          - A claim is accepted | A remedy is chosen | Staff choose
      - text: The customer
        statement: The customer chooses between repair, replacement and refund.
        scenarios:
          - A claim is accepted | A remedy is chosen | The customer chooses
    fires: [Let customers file a warranty claim]
    quiet: [Show a warning]

  - id: condition
    impact: high
    when: [trade-in]
    gap: It doesn't say what happens when a trade-in is worse than described.
    subject: What happens when a trade-in is worse than described
    question: What if the item arrives in worse condition than the customer said?
    why: They were quoted a higher value.
    options:
      - text: They accept a lower value or get it back
        recommended: nobody is forced into a deal
        statement: When a trade-in is worse than described, the customer accepts a lower value or has it returned.
        scenarios:
          - A traded item is worse than described | It is inspected | They are asked
      - text: The lower value applies
        statement: When a trade-in is worse than described, the inspected value applies.
        scenarios:
          - A traded item is worse than described | It is inspected | They get the lower value
    fires: [Let customers trade in an old device]
    quiet: [Show a warning]
