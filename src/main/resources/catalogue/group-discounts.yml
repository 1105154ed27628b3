topic: Discounts for certain people
for: feature
in: [brief, app]
when:
  - student|senior|military|nonprofit|non-profit|employee|staff|teacher|education|charity discount|=pricing
  - first-order|first-purchase|first-time|welcome|new-customer|birthday ... discount|coupon|offer|voucher|reward
  - off ... first order|purchase|booking|ride
  - discount|coupon|voucher ... first order|purchase|booking|ride
  - discount|coupon|voucher|reward ... birthday
  - student|senior|teacher|nonprofit|charity|veteran get ... off|discount
concerns:
  - id: proof
    impact: high
    unless: [first*|welcome|new-customer|birthday]
    answered: [verif*]
    gap: It doesn't say how people prove they qualify for a discount.
    subject: How people prove they qualify for a discount
    question: How does someone prove that they qualify for the discount?
    why: Without a check, anyone can claim it.
    options:
      - text: With a confirmed email address at an eligible organisation
        recommended: it needs no staff time
        statement: The discount needs a confirmed email address at an eligible organisation.
        scenarios:
          - Someone claims the discount | They go to pay | They confirm the address first
      - text: With a document that staff check
        statement: The discount needs a document approved by staff.
        scenarios:
          - Someone claims the discount | They go to pay | They wait for approval
      - text: Their word is enough
        statement: The discount is given to anyone who says they qualify.
        scenarios:
          - Someone claims the discount | They go to pay | They get the discount
    fires: [Offer a student discount]
    quiet: [Add a discount code field]

  - id: lapse
    impact: high
    unless: [first*|welcome|new-customer|birthday]
    gap: It doesn't say how long someone keeps a discount.
    subject: How long someone keeps a discount
    question: Does someone keep the discount for good, or must they qualify again?
    why: People graduate and change jobs.
    options:
      - text: They qualify again every year
        recommended: it ends when the reason does
        statement: Eligibility for the discount is checked again every year.
        scenarios:
          - Someone qualified 13 months ago | They pay again | They are asked to qualify again
      - text: For good
        statement: Someone who has qualified keeps the discount.
        scenarios:
          - Someone qualified 13 months ago | They pay again | They get the discount
    fires: [Offer a student discount]
    quiet: [Add a discount code field]

  - id: repeat
    impact: high
    when: [first*|welcome|new-customer]
    gap: It doesn't say what stops a one-time offer being claimed twice.
    subject: What stops a one-time offer being claimed twice
    question: What stops someone claiming the offer again with a new account?
    why: A new email address costs nothing.
    options:
      - text: A matching card or phone number is refused
        recommended: it stops casual abuse
        statement: The offer is refused when the card or phone number has already had it.
        scenarios:
          - A customer has had the offer | They try again with a new email address and the same card | It is refused
      - text: Nothing, once per account is enough
        statement: The offer is given once per account.
        scenarios:
          - A customer has had the offer | They try again with a new email address and the same card | It is given
    fires: [Give 10% off the first order]
    quiet: [Add a discount code field]

  - id: birthday
    impact: high
    point: bonus-rewards.birthday
    when: [birthday]
    gap: It doesn't say how a birthday offer is protected.
    subject: How a birthday offer is protected
    question: Can people change their birthday to get the offer again?
    why: Any day can be a birthday.
    options:
      - text: No, it is a personal code, given once in 12 months
        recommended: honest corrections still work
        statement: A birthday offer is a personal code, given at most once in 12 months.
        scenarios:
          - Someone had the offer in March | They change their birthday to June | No offer is given
      - text: Only staff can change a birthday
        statement: A saved birthday can be changed only by staff.
        scenarios:
          - Someone had the offer in March | They change their birthday to June | They are pointed to support
    fires: [Send a birthday discount]
    quiet: [Add a discount code field]
