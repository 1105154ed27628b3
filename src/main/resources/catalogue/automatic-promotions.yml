topic: Promotions that apply themselves
for: feature
in: [brief, app]
when:
  - auto-apply|automatically-apply|automatic ... promotion|discount|coupon|promo
  - apply ... promotion|discount|coupon ... automatically
  - free gift|sample & purchase|order|over|spend|cart|checkout
  - gift with purchase
  - spend ... get ... off|free
concerns:
  - id: several
    impact: high
    point: discounts.stacking
    answered: [best]
    gap: It doesn't say which promotion wins.
    subject: Which promotion wins
    question: When an order qualifies for several promotions, or has a code too, which apply?
    why: Together they can take a sale below cost.
    options:
      - text: Only the one that saves the most
        recommended: margins are protected
        statement: Only the promotion that saves the customer the most applies.
        scenarios:
          - An order qualifies for two promotions | It is priced | The larger one applies
      - text: All of them
        statement: Every promotion that an order qualifies for applies.
        scenarios:
          - An order qualifies for two promotions | It is priced | Both apply
    fires: [Add a free gift with purchases over $100]
    quiet: [Send a gift card]

  - id: lost
    impact: high
    gap: It doesn't say what happens when an order stops qualifying.
    subject: What happens when an order stops qualifying
    question: If a return or cancellation takes the order below the condition, does the customer keep the benefit?
    why: People add items to qualify and send them back.
    options:
      - text: "Yes"
        recommended: refunds hold no surprises
        statement: The customer keeps a promotion's benefit after a partial return.
        scenarios:
          - An order qualified for a promotion | A return takes it below the condition | The item is refunded as paid
      - text: No, its value comes off the refund
        statement: A promotion's value is deducted from the refund when the order no longer qualifies.
        scenarios:
          - An order qualified for a promotion | A return takes it below the condition | The refund is reduced
    fires: [Add a free gift with purchases over $100]
    quiet: [Send a gift card]

  - id: gift-out
    impact: high
    when: [gift|sample]
    gap: It doesn't say what happens when a free gift runs out.
    subject: What happens when a free gift runs out
    question: What happens when the gift runs out?
    why: The offer is still advertised.
    options:
      - text: The offer ends by itself
        recommended: nothing is promised that can't be sent
        statement: A free gift offer ends when the gift runs out.
        scenarios:
          - The gift is out of stock | An order qualifies | No gift is promised
      - text: A substitute is sent
        statement: A substitute is sent when a free gift runs out.
        scenarios:
          - The gift is out of stock | An order qualifies | A substitute is added
    fires: [Add a free gift with purchases over $100]
    quiet: [Send a gift card]

  - id: decline
    impact: high
    when: [auto-apply|automatic*]
    gap: It doesn't say whether an automatic discount can be saved for later.
    subject: Whether an automatic discount can be saved for later
    question: Can the customer take off an automatic discount, to keep a one-time coupon for later?
    why: It could be spent on a tiny order.
    options:
      - text: "Yes"
        recommended: it is theirs to spend
        statement: A customer can remove an automatically applied discount.
        scenarios:
          - A one-time coupon is applied automatically | The customer wants to keep it | They remove it
      - text: "No"
        statement: An automatically applied discount can't be removed.
        scenarios:
          - A one-time coupon is applied automatically | The customer wants to keep it | It stays
    fires: [Auto-apply the best promotion]
    quiet: [Send a gift card]
