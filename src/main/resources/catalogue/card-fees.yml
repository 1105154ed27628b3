topic: Passing on card costs
for: feature
in: [brief, app]
when: [fee|surcharge ... on|for ... card payment|transaction, card surcharge|fee, cover ... processing|transaction|card fee]
concerns:
  - id: banned
    impact: high
    unless: [cover]
    gap: It doesn't say what happens where card fees are banned.
    subject: What happens where card fees are banned
    question: What happens for cards and places where such a fee is banned, as with consumer cards in the EU and UK?
    why: Charging it there is unlawful.
    options:
      - text: It is left off for them
        recommended: it stays lawful
        statement: The card fee is left off wherever it is banned.
        scenarios:
          - The fee is banned for a customer's card | They pay | No fee is added
      - text: Those cards aren't accepted
        statement: Cards for which the fee is banned are not accepted.
        scenarios:
          - The fee is banned for a customer's card | They pay | They must pay another way
    fires: [Charge a 3% fee on credit card payments]
    quiet: [Add a card to the board]

  - id: refund
    impact: high
    point: platform-fees.refund
    gap: It doesn't say whether a card fee is refunded.
    subject: Whether a card fee is refunded
    question: When the payment is refunded, is the fee given back too?
    why: Card costs are not returned to you.
    options:
      - text: Yes, in proportion
        recommended: card schemes expect it
        statement: A refund returns the card fee in proportion.
        scenarios:
          - A payment carried the fee | It is refunded in full | The fee is returned
      - text: "No"
        statement: The card fee is kept when a payment is refunded.
        scenarios:
          - A payment carried the fee | It is refunded in full | The fee is kept
    fires: [Charge a 3% fee on credit card payments]
    quiet: [Add a card to the board]

  - id: ticked
    impact: high
    point: platform-fees.base
    when: [cover]
    gap: It doesn't say whether covering the fee is preselected.
    subject: Whether covering the fee is preselected
    question: Is covering the fee ticked from the start?
    why: More will pay it, and some will feel tricked.
    options:
      - text: No, they choose it
        recommended: they pay what they meant to
        statement: Covering the fee is off until the payer chooses it.
        scenarios:
          - A payer changes nothing | They pay | No fee is added
      - text: Yes, and they can untick it
        statement: Covering the fee is on unless the payer turns it off.
        scenarios:
          - A payer changes nothing | They pay | The fee is added
    fires: [Let donors cover the processing fee]
    quiet: [Add a card to the board]
