topic: Holding a payment
for: feature
in: [brief, app]
when:
  - hold|release ... payment|funds|money & until|after|once|when
  - escrow
  - pre-authorize|pre-authorise|preauth*
  - authorize|authorise ... capture
  - charge ... card|customer ... when|after|once ... ship|deliver
concerns:
  - id: silent
    impact: high
    gap: It doesn't say what happens when a held payment is never released.
    subject: What happens when a held payment is never released
    question: What happens if the step that releases the money never comes?
    why: Most buyers never confirm, and card holds lapse in about a week.
    options:
      - text: It is released if delivery is on record, and otherwise staff decide
        recommended: nobody waits for ever
        statement: After 14 days, held money is released if delivery is on record, and otherwise staff decide.
        scenarios:
          - Money has been held for two weeks | Nothing has happened | It is released or goes to staff
      - text: It goes back to the payer
        statement: Held money goes back to the payer after 14 days.
        scenarios:
          - Money has been held for two weeks | Nothing has happened | It goes back
    fires: [Hold the payment until the buyer confirms delivery]
    quiet: [Hold the call]

  - id: form
    impact: high
    point: charge-time
    unless: [authoriz*|authoris*|preauth*|pre-authorize|pre-authorise|charge]
    gap: It doesn't say how a payment is held.
    subject: How a payment is held
    question: Is the customer charged and the money kept aside, or is it only reserved on their card?
    why: A reservation can lapse or fail when it is finally taken.
    options:
      - text: Charged, and kept aside by the payment provider
        recommended: it can't fall through
        statement: A held payment is charged at once and kept aside by the payment provider.
        scenarios:
          - Fulfilment takes ten days | The money is needed | The money is there
      - text: Only reserved on the card
        statement: A held payment is only reserved on the card, and reserved again if that lapses.
        scenarios:
          - Fulfilment takes ten days | The money is needed | It has to be reserved again
    fires: [Hold the payment until the buyer confirms delivery]
    quiet: [Hold the call]
