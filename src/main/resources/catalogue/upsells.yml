topic: Suggesting more to buy
for: feature
in: [brief, app]
when:
  - upsell|up-sell|cross-sell|frequently-bought|also-bought|order-bump|complete-the-look
  - suggest|offer|recommend ... add-on|accessory|extras & checkout|cart|booking|basket
concerns:
  - id: picked
    impact: high
    point: recommendations.basis
    unless: [frequently-bought|also-bought]
    gap: It doesn't say how extra offers are picked.
    subject: How extra offers are picked
    question: Are the extra offers picked by staff, or worked out from what others bought?
    why: Purchase data says nothing about new products.
    options:
      - text: Picked by staff for each product
        recommended: they always make sense
        statement: Staff pick the extra offers for each product.
        scenarios:
          - A product is new | Its offers are shown | The staff's picks are shown
      - text: Worked out from past orders
        statement: Extra offers are worked out from past orders.
        scenarios:
          - A product is new | Its offers are shown | None is shown until it has sold
    fires: [Add an upsell to the cart]
    quiet: [Sell products online]

  - id: thin
    impact: high
    point: recommendations.newcomers
    gap: It doesn't say what is offered when there is little to suggest.
    subject: What is offered when there is little to suggest
    question: What is shown when there is nothing suitable to suggest, or it is already in the cart?
    why: Random suggestions look broken.
    options:
      - text: Nothing
        recommended: every suggestion is relevant
        statement: Extra offers leave out what is unavailable or in the cart, and are hidden when none remain.
        scenarios:
          - No suitable extra exists | The shopper reaches the offers | No offers are shown
      - text: Best sellers instead
        statement: When no suitable extra offer exists, best sellers are shown.
        scenarios:
          - No suitable extra exists | The shopper reaches the offers | Best sellers are shown
    fires: [Show frequently bought together items]
    quiet: [Sell products online]
