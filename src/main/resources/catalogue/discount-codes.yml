topic: Entering a discount code
for: feature
in: [brief, app]
when:
  - discount|promo|promotion|promotional|coupon|voucher ... field|box|input
  - enter|apply|redeem|type ... coupon|voucher|promo-code|discount-code|promotional-code
  - use|add a|their coupon|voucher|promo-code|discount-code
unless: [gift voucher, auto-apply|automatically, multiple|several|more-than-one|stack|combine]
concerns:
  - id: refused
    impact: high
    answered: [invalid|expired]
    gap: It doesn't say what people are told when a code is refused.
    subject: What people are told when a code is refused
    question: When a code is mistyped, expired or doesn't fit the order, what is the customer told?
    why: A bare "invalid code" loses the sale, but detail helps people guess codes.
    options:
      - text: The exact reason, and they can carry on without it
        recommended: they know whether to retype or give up
        statement: A refused code shows its reason, and the purchase can go on without it.
        scenarios:
          - A code has expired | A customer enters it | They are told it has expired
      - text: Only that the code isn't valid
        statement: Every refused code shows the same message.
        scenarios:
          - A code has expired | A customer enters it | They are told it isn't valid
    fires: [Let shoppers enter a promo code]
    quiet: [Show the discount on the receipt]

  - id: covers
    impact: high
    point: discounts.kind
    unless: [subscription|plan|booking|ticket|course]
    gap: It doesn't say what a discount code applies to.
    subject: What a discount code applies to
    question: Does a code come off the whole order, or are shipping and reduced items left out?
    why: It changes the total and the tax.
    options:
      - text: Full-price goods only
        recommended: margins are protected
        statement: A discount code applies to full-price goods, not to shipping or reduced items.
        scenarios:
          - An order holds a reduced item and shipping | A 10% code is applied | Only the full-price goods are reduced
      - text: All goods, but not shipping
        statement: A discount code applies to all goods, but not to shipping.
        scenarios:
          - An order holds a reduced item and shipping | A 10% code is applied | All goods are reduced
      - text: The whole order
        statement: A discount code applies to the whole order, shipping included.
        scenarios:
          - An order holds a reduced item and shipping | A 10% code is applied | The total is reduced
    fires: [Let shoppers enter a promo code]
    quiet: [Show the discount on the receipt]
