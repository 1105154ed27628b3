topic: Substituting unavailable items
for: feature
in: [brief, app]
when: [substitut* & grocery|order|item|shopper|stock|product, replacement ... out-of-stock|unavailable item|product]
concerns:
  - id: silent
    impact: high
    gap: It doesn't say what happens when a substitute isn't answered.
    subject: What happens when a substitute isn't answered
    question: If the customer doesn't answer in time, is the substitute sent or left out?
    why: The picker can't wait.
    options:
      - text: Sent, unless they have said no substitutes
        recommended: most would rather have something
        statement: An unanswered substitute is sent unless the customer has ruled substitutes out.
        scenarios:
          - A substitute is proposed | The customer doesn't answer | It is sent
      - text: Left out and not charged
        statement: An unanswered substitute is left out and not charged.
        scenarios:
          - A substitute is proposed | The customer doesn't answer | It is left out
    fires: [Let shoppers approve substitutions in their order]
    quiet: [Find a substitute teacher]

  - id: price
    impact: high
    gap: It doesn't say what a substitute costs.
    subject: What a substitute costs
    question: What does the customer pay when the substitute costs more?
    why: They agreed to a different total.
    options:
      - text: The lower of the two prices
        recommended: the shortage isn't their fault
        statement: A substitute costs the lower of its own price and the original's.
        scenarios:
          - A substitute is dearer | It is sent | They pay the original price
      - text: The substitute's price
        statement: A substitute costs its own price.
        scenarios:
          - A substitute is dearer | It is sent | They pay more
    fires: [Let shoppers approve substitutions in their order]
    quiet: [Find a substitute teacher]
