topic: Bundles and multi-buy offers
for: feature
in: [brief, app]
when:
  - product|create|sell|buy|offer ... bundle & product|price|discount|customer|seller|item|course|merchant|shop
  - bogo|bogof|buy-one-get-one
  - buy <number>|one|two|x get
  - <number> for <number> offer|deal|promotion
  - volume|quantity|bulk|tiered discount|=pricing
  - off|discount ... when ... buy <number>|two|three|more
  - buy-more-save-more
unless: [javascript|webpack|app-bundle]
concerns:
  - id: part-return
    impact: high
    gap: It doesn't say what is refunded for part of a multi-buy.
    subject: What is refunded for part of a multi-buy
    question: If a customer returns part of the deal, what do they get back?
    why: They could keep the saving and return the rest.
    options:
      - text: What they paid, less the full price of what they keep
        recommended: the deal can't be gamed
        statement: When part of a deal is returned, the kept items are repriced without the deal and the rest is refunded.
        scenarios:
          - Several items were bought as one deal | One is returned | The saving is lost
      - text: That item's share of the deal price
        statement: When part of a deal is returned, its share of the deal price is refunded.
        scenarios:
          - Several items were bought as one deal | One is returned | Its share is refunded
    fires: [Offer buy one get one free]
    quiet: [Shrink the javascript bundle]

  - id: mixing
    impact: high
    unless: [bundle]
    gap: It doesn't say which items count towards a multi-buy.
    subject: Which items count towards a multi-buy
    question: Must the items be the same product, or can customers mix products to qualify?
    why: Mixing needs a rule for which item is the cheap one.
    options:
      - text: They can mix, and the saving is on the cheapest
        recommended: it is what shoppers expect
        statement: Different products in an offer count together, and the saving applies to the cheapest.
        scenarios:
          - A cart holds two different products from the offer | It is priced | The offer applies
      - text: The same product only
        statement: Only units of one product count towards an offer.
        scenarios:
          - A cart holds two different products from the offer | It is priced | The offer doesn't apply
    fires: [Offer buy one get one free]
    quiet: [Shrink the javascript bundle]

  - id: part-out
    impact: high
    when: [bundle]
    gap: It doesn't say what happens when part of a bundle sells out.
    subject: What happens when part of a bundle sells out
    question: What happens to a bundle when one of its parts is unavailable?
    why: A bundle has no stock of its own.
    options:
      - text: The bundle can't be bought
        recommended: nothing is oversold
        statement: A bundle can be bought only while all its parts are available.
        scenarios:
          - One part of a bundle is unavailable | A shopper views the bundle | It is unavailable
      - text: The shopper can swap that part
        statement: A shopper can swap an unavailable part of a bundle for an alternative.
        scenarios:
          - One part of a bundle is unavailable | A shopper views the bundle | Alternatives are offered
    fires: [Sell product bundles]
    quiet: [Shrink the javascript bundle]

  - id: codes
    impact: high
    point: discounts.stacking
    gap: It doesn't say whether codes apply on top of a deal.
    subject: Whether codes apply on top of a deal
    question: Can a discount code be used on top of the deal price?
    why: Two reductions can take a sale below cost.
    options:
      - text: No, the better of the two applies
        recommended: margins are protected
        statement: A deal and a discount code don't combine, and the better one applies.
        scenarios:
          - A cart holds a deal | A code is entered | The larger saving applies
      - text: "Yes"
        statement: A discount code applies on top of a deal price.
        scenarios:
          - A cart holds a deal | A code is entered | Both savings apply
    fires: [Offer buy one get one free]
    quiet: [Shrink the javascript bundle]
