topic: Alerts about stock and prices
for: feature
in: [brief, app]
when:
  - back-in-stock
  - out-of-stock & waitlist|waiting-list|=back
  - price drop|alert
  - price ... drop|fall|goes-down
  - notify|alert|email|tell & restock*|available-again|goes-on-sale
  - notify-me & sold-out|out-of-stock
concerns:
  - id: scarce
    impact: high
    unless: [price|sale]
    gap: It doesn't say who is told when few units come back.
    subject: Who is told when few units come back
    question: If more people are waiting than there are units, is everyone told at once?
    why: Most would arrive to find it sold out again.
    options:
      - text: Everyone at once, and nothing is held
        recommended: it is simple and sells fastest
        statement: Everyone waiting is told when a product is back, and no unit is held.
        scenarios:
          - 200 people are waiting | 5 units arrive | All 200 are told
      - text: In order of asking, a few at a time
        statement: People waiting for a product are told in order of asking, in batches, while stock lasts.
        scenarios:
          - 200 people are waiting | 5 units arrive | The earliest are told first
    fires: [Tell shoppers when a product is back in stock]
    quiet: [Count the stock in the warehouse]

  - id: variant
    impact: high
    unless: [flight|hotel|fare|property|ticket]
    gap: It doesn't say whether an alert is for one variant.
    subject: Whether an alert is for one variant
    question: Is the alert for the exact size or colour, or for the product as a whole?
    why: News of the wrong size is no news.
    options:
      - text: The exact size or colour
        recommended: every alert is one they can act on
        statement: A product alert is for the exact variant chosen.
        scenarios:
          - Someone asked about a medium | Only the large changes | No alert is sent
      - text: Any version of the product
        statement: A product alert covers every variant of the product.
        scenarios:
          - Someone asked about a medium | Only the large changes | An alert is sent
    fires: [Tell shoppers when a product is back in stock]
    quiet: [Count the stock in the warehouse]

  - id: size
    impact: high
    when: [price]
    gap: It doesn't say how big a price drop is announced.
    subject: How big a price drop is announced
    question: How far must the price fall before an alert is sent?
    why: Prices that move daily would send alerts daily.
    options:
      - text: At least 5% below the price when they asked
        recommended: small wobbles stay quiet
        statement: A price alert is sent when the price is at least 5% below what it was when the alert was set.
        scenarios:
          - Someone watches an item | Its price falls by 1% | No alert is sent
      - text: To a target that they set
        statement: A price alert is sent when the price reaches the target that the person set.
        scenarios:
          - Someone watches an item | Its price falls by 1% | An alert is sent only if the target is met
    fires: [Send price drop alerts]
    quiet: [Count the stock in the warehouse]

  - id: once
    impact: high
    gap: It doesn't say whether a product alert repeats.
    subject: Whether a product alert repeats
    question: After the alert has been sent once, does it stay on for next time?
    why: Stock and prices go up and down.
    options:
      - text: No, it ends
        recommended: nobody gets alerts they forgot about
        statement: A product alert ends once it has been sent.
        scenarios:
          - An alert was sent last week | The same thing happens again | Nothing is sent
      - text: Yes, until they buy or turn it off
        statement: A product alert stays on until the person buys the product or turns it off.
        scenarios:
          - An alert was sent last week | The same thing happens again | Another alert is sent
    fires: [Tell shoppers when a product is back in stock]
    quiet: [Count the stock in the warehouse]
