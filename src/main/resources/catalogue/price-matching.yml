topic: Matching prices
for: feature
in: [brief, app]
when: [price-match|price-matching|price-guarantee|price-adjustment|price-protection]
concerns:
  - id: whose
    impact: high
    gap: It doesn't say whose prices are matched.
    subject: Whose prices are matched
    question: Whose lower prices count?
    why: Marketplace sellers and clearance stock can undercut any price.
    options:
      - text: Named retailers, for the identical item in stock
        recommended: claims are easy to judge
        statement: Prices are matched for identical, in-stock items at named retailers, checked by staff.
        scenarios:
          - A marketplace seller is cheaper | A customer claims | It is refused
      - text: Any seller, at staff's discretion
        statement: Staff decide each price match claim.
        scenarios:
          - A marketplace seller is cheaper | A customer claims | Staff decide
    fires: [Add a price match guarantee]
    quiet: [Match the price list to the catalogue]

  - id: after
    impact: high
    gap: It doesn't say until when a price can be matched.
    subject: Until when a price can be matched
    question: Can customers claim after buying, including when our own price drops?
    why: Every sale would bring claims from recent buyers.
    options:
      - text: Yes, within 14 days
        recommended: it beats a return and a new order
        statement: A price match can be claimed for 14 days after buying, and the difference is refunded.
        scenarios:
          - A customer bought last week | The price drops | They get the difference
      - text: No, only before buying
        statement: A price is matched only before buying.
        scenarios:
          - A customer bought last week | The price drops | They get nothing
    fires: [Add a price match guarantee]
    quiet: [Match the price list to the catalogue]
