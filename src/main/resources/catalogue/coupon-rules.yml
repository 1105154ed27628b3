topic: Rules for discount codes
for: feature
in: [brief, app]
when:
  - multiple|several|two|more-than-one|stack|combine ... coupon|promo-code|discount-code|voucher
  - limit|restrict ... coupon|promo-code|discount-code|voucher
  - single-use|one-time|unique coupon|code|voucher & promo|discount|coupon|voucher
  - coupon|promo-code|discount-code|voucher & expir*|minimum|specific|certain|category
unless: [gift voucher]
concerns:
  - id: order
    impact: high
    when: [multiple|several|two|more-than-one|stack|combine]
    gap: It doesn't say how several codes combine.
    subject: How several codes combine
    question: With two percentage codes, is the second taken off the original price or the reduced one?
    why: Two halves are either free or a quarter.
    options:
      - text: The reduced price, with fixed amounts taken off last
        recommended: the total can't run away
        statement: Percentage codes apply one after another, then fixed amounts, never below zero.
        scenarios:
          - An order of 100 has two 20% codes | It is priced | It costs 64
      - text: The original price
        statement: Each code is worked out on the original price, never below zero in total.
        scenarios:
          - An order of 100 has two 20% codes | It is priced | It costs 60
    fires: [Let people apply more than one coupon]
    quiet: [Show the promo code on the receipt]

  - id: which
    impact: high
    point: discounts.stacking
    when: [multiple|several|two|more-than-one|stack|combine]
    gap: It doesn't say which codes can be combined.
    subject: Which codes can be combined
    question: Can any codes be combined, or only those marked for it?
    why: Codes already out there were made to be used alone.
    options:
      - text: Only those that staff mark as combinable
        recommended: old codes cost no more than planned
        statement: Only codes marked as combinable can be used together.
        scenarios:
          - Two existing codes are entered | The order is priced | The second is refused
      - text: Any codes
        statement: Any codes can be used together.
        scenarios:
          - Two existing codes are entered | The order is priced | Both apply
    fires: [Let people apply more than one coupon]
    quiet: [Show the promo code on the receipt]

  - id: person
    impact: high
    when: [per customer|user|person]
    gap: It doesn't say what counts as one customer for a code.
    subject: What counts as one customer for a code
    question: What counts as the same customer, when people can buy as guests or open new accounts?
    why: A new email address costs nothing.
    options:
      - text: The same account, email address or card
        recommended: it stops casual abuse
        statement: A code's limit counts uses with the same account, email address or card.
        scenarios:
          - A code was used | The same card is used with a new address | The code is refused
      - text: The same account or email address
        statement: A code's limit counts uses with the same account or email address.
        scenarios:
          - A code was used | The same card is used with a new address | The code is accepted
    fires: [Limit promo codes to one use per customer]
    quiet: [Show the promo code on the receipt]

  - id: restored
    impact: high
    point: discounts.reuse
    when: [limit|single-use|one-time|unique|once]
    gap: It doesn't say whether a cancelled order uses up a code.
    subject: Whether a cancelled order uses up a code
    question: If the order is cancelled or its payment fails, can the code be used again?
    why: The customer got nothing for it.
    options:
      - text: "Yes"
        recommended: nobody loses a discount for nothing
        statement: A code's use is given back when its order is cancelled or unpaid.
        scenarios:
          - A code was used on an order | The order is cancelled | The code works again
      - text: Only if the payment failed
        statement: A code is used up once its order is paid.
        scenarios:
          - A code was used on an order | The order is cancelled | The code stays used
    fires: [Limit promo codes to one use per customer]
    quiet: [Show the promo code on the receipt]

  - id: partly
    impact: high
    when: [specific|certain|category|restrict]
    gap: It doesn't say what a restricted code does to a mixed cart.
    subject: What a restricted code does to a mixed cart
    question: When only some items in the cart qualify, does the code apply to those, or not at all?
    why: Most carts are mixed.
    options:
      - text: To those items, showing which
        recommended: the customer gets what was promised
        statement: A code applies to the qualifying items, and the cart shows which.
        scenarios:
          - One of three items qualifies | The code is entered | One item is reduced
      - text: Not at all
        statement: A code applies only when every item qualifies.
        scenarios:
          - One of three items qualifies | The code is entered | It is refused
    fires: [Restrict coupons to certain categories]
    quiet: [Show the promo code on the receipt]

  - id: expiring
    impact: high
    when: [expir*]
    gap: It doesn't say when a code stops working.
    subject: When a code stops working
    question: If a code expires while it is in someone's cart, is it still honoured?
    why: Many use a code in its last minutes.
    options:
      - text: No, they are told before paying
        recommended: the end date is firm
        statement: A code is checked again at payment, and the customer is told if it has expired.
        scenarios:
          - A code was applied in time | It expires before payment | They are shown the full price first
      - text: Yes, for another hour
        statement: A code applied before its expiry is honoured for an hour.
        scenarios:
          - A code was applied in time | It expires before payment | The discount stands
    fires: [Create discount codes with an expiry date]
    quiet: [Show the promo code on the receipt]
