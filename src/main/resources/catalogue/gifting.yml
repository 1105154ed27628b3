topic: Buying for someone else
for: feature
in: [brief, app]
when: [gift wrap*|message|note|option|receipt, as a gift, gift a|an ... subscription|membership|course, gift subscription|membership]
unless: [gift card|voucher|certificate]
concerns:
  - id: prices
    impact: high
    unless: [subscription|membership|course]
    gap: It doesn't say whether the recipient of a gift sees prices.
    subject: Whether the recipient of a gift sees prices
    question: Are prices kept out of everything the recipient of a gift gets?
    why: A packing slip or email can give the price away.
    options:
      - text: Yes, the receipt goes only to the buyer
        recommended: it is what gift buyers expect
        statement: The recipient of a gift sees no prices, and the receipt goes only to the buyer.
        scenarios:
          - An order is a gift | The recipient opens it | They see no price
      - text: No, the usual paperwork goes with it
        statement: A gift comes with the usual paperwork, prices included.
        scenarios:
          - An order is a gift | The recipient opens it | They see the price
    fires: [Add gift wrapping at checkout]
    quiet: [Sell gift cards]

  - id: unit
    impact: high
    when: [wrap*|message|note|option]
    gap: It doesn't say whether gift options apply per item or per order.
    subject: Whether gift options apply per item or per order
    question: Are wrapping and messages chosen for the whole order, or item by item?
    why: It changes the price and the packing instructions.
    options:
      - text: Once for the whole order
        recommended: packing stays simple
        statement: Gift options are chosen once for a whole order.
        scenarios:
          - An order holds three items | The buyer chooses gift options | One choice covers all three
      - text: Item by item
        statement: Gift options are chosen for each item.
        scenarios:
          - An order holds three items | The buyer chooses gift options | Each item has its own choice
    fires: [Add gift wrapping at checkout]
    quiet: [Sell gift cards]

  - id: runs-out
    impact: high
    when: [subscription|membership]
    gap: It doesn't say when a gifted subscription starts and ends.
    subject: When a gifted subscription starts and ends
    question: When does a gifted subscription start, and does it renew?
    why: Someone could be charged for a renewal they never chose.
    options:
      - text: When it is redeemed, and it doesn't renew
        recommended: nobody pays by surprise
        statement: A gifted subscription starts when it is redeemed and does not renew.
        scenarios:
          - A gift was bought a month ago | The recipient redeems it | It starts now and nobody is charged again
      - text: On purchase, renewing at the giver's cost
        statement: A gifted subscription starts on purchase and renews at the giver's cost.
        scenarios:
          - A gift was bought a month ago | The recipient redeems it | A month has already been used
    fires: [Let people gift a subscription]
    quiet: [Sell gift cards]
