topic: Prices for certain customers
for: feature
in: [brief, app]
when:
  - wholesale|trade|b2b|member|members-only|customer-specific|custom|negotiated|contract =price|=prices|=pricing
  - price list & customer|wholesale|b2b
  - different =prices for|per
unless: [weekend|season|holiday|peak, enterprise|plan|tier]
concerns:
  - id: who
    impact: high
    gap: It doesn't say how someone gets the special prices.
    subject: How someone gets the special prices
    question: How does a customer come to get these prices?
    why: Anyone who can claim them will.
    options:
      - text: Staff assign them to a price group
        recommended: you control who gets them
        statement: Staff assign customers to a price group, and others never see its prices.
        scenarios:
          - A customer wants the special prices | They sign up | They see normal prices until assigned
      - text: Automatically, on meeting a condition such as membership
        statement: Customers get special prices automatically on meeting a set condition.
        scenarios:
          - A customer wants the special prices | They sign up | They see them once they qualify
    fires: [Show wholesale prices to trade customers]
    quiet: [Sort products by price]

  - id: promotions
    impact: high
    point: discounts.stacking
    gap: It doesn't say whether promotions apply to special prices.
    subject: Whether promotions apply to special prices
    question: Do sales and discount codes apply on top of these prices?
    why: Two reductions can take a sale below cost.
    options:
      - text: No, they pay whichever is lower
        recommended: margins are protected
        statement: A customer pays the lower of their special price and the promotional price.
        scenarios:
          - A customer has a special price | The product goes on sale | They pay the lower price
      - text: "Yes"
        statement: Promotions apply on top of special prices.
        scenarios:
          - A customer has a special price | The product goes on sale | Both reductions apply
    fires: [Show wholesale prices to trade customers]
    quiet: [Sort products by price]
