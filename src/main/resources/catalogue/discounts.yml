topic: Discounts
when:
  - discount|coupon|voucher
  - promo|promotion|promotional code
  - percent|% off
unless:
  - discount factor|rate
  - ^ show|display|highlight|hide|indicate & discount|coupon|voucher
  - gift voucher
  - volume|quantity|bulk|tiered discount
  - abandon*|cancel|annual|yearly|points|referral|refer
  - strikethrough|strike-through|original-price
noun: discount
concerns:
  - id: kind
    impact: high
    unless: [field|box|input|enter|redeem, auto-apply|automatically|automatic, subscription]
    type: underspecified
    answered: [percent*|fixed|flat|free-shipping|<currency>|<number>]
    gap: It doesn't say what a discount takes off.
    subject: What a discount takes off
    question: What can a discount take off?
    why: Each kind of offer needs its own rules.
    options:
      - text: A percentage or a fixed amount off the total
        recommended: it covers most offers
        statement: A discount takes a percentage or a fixed amount off the total, which never falls below zero.
        scenarios:
          - The total is 8 | A discount of 10 is applied | The total is 0
      - text: A percentage or a fixed amount off chosen products
        statement: A discount applies only to the products chosen for it.
        scenarios:
          - One of two products qualifies | The discount is applied | Only that price falls
    fires: [Add discount codes]
    quiet: [Give members a 10 percent discount, Display the coupon on the order summary]

  - id: stacking
    impact: high
    unless: [subscription]
    answered: [stack*|combin*, one ... per order|purchase]
    gap: It doesn't say whether discounts can be combined.
    subject: Combining discounts
    question: Can two discounts be used on the same purchase?
    why: Combined discounts can wipe out the margin.
    options:
      - text: No, only the better one applies
        recommended: the cost of an offer stays predictable
        statement: "Only one discount applies to a purchase: the one that saves the customer most."
        section: edge_cases
        scenarios:
          - Discounts of 10% and 20% both qualify | The total is worked out | 20% is taken off
      - text: Yes, one after the other
        statement: Every qualifying discount applies, each to the amount left by the one before.
        section: edge_cases
        scenarios:
          - Two 10% discounts qualify on 100 | The total is worked out | It is 81
    fires: [Add discount codes]
    quiet: [Coupons cannot be combined]

  - id: reuse
    impact: high
    unless: [more-than-one|multiple|several]
    when: [code|coupon|voucher]
    answered: [once|single-use|one-time|limit|unlimited|per-customer]
    gap: It doesn't say how often a code can be used.
    subject: How often a code can be used
    question: How often can one discount code be used?
    why: Codes get posted online and spread far beyond their audience.
    options:
      - text: Once for each customer, until its end date
        recommended: it caps the cost of a leaked code
        statement: Each customer can use a discount code once, up to its end date.
        scenarios:
          - A customer has used a code | They enter it again | It is refused with the reason
      - text: Once in all
        statement: A discount code can be used only once, by anyone.
        scenarios:
          - Someone has used a code | Someone else enters it | It is refused
      - text: Without limit, until its end date
        statement: A discount code can be used any number of times up to its end date.
        scenarios:
          - A customer has used a code | They enter it again | It applies
    fires: [Add discount codes]
    quiet: [Add single-use coupons]
