topic: Discounts on a subscription
for: feature
in: [brief, app]
when:
  - coupon|discount|promo-code|voucher & subscription|membership-fee
  - first ... month free|half-price|off
  - introductory price|offer|pricing|rate
unless: [cancel|student|annual|yearly|gift]
concerns:
  - id: duration
    impact: high
    answered: [first|forever|lifetime]
    gap: It doesn't say how long a subscription discount lasts.
    subject: How long a subscription discount lasts
    question: Does the discount apply to the first payment only, or to renewals too?
    why: A lasting discount is a lasting cost.
    options:
      - text: For a number of payments set for each discount
        recommended: it covers both cases
        statement: Each subscription discount lasts for a set number of payments.
        scenarios:
          - A discount was applied on joining | The subscription renews | It applies until that number is reached
      - text: The first payment only
        statement: A subscription discount applies to the first payment only.
        scenarios:
          - A discount was applied on joining | The subscription renews | The full price is charged
    fires: [Support coupons on subscriptions]
    quiet: [Offer a discount when someone goes to cancel their subscription]

  - id: change
    impact: high
    gap: It doesn't say whether a discount survives a change of plan.
    subject: Whether a discount survives a change of plan
    question: Does the discount carry over if they change plan, say from monthly to annual?
    why: Half off one month could become half off a year.
    options:
      - text: No, it belongs to that plan
        recommended: it can't be multiplied
        statement: A subscription discount ends on a change of plan, and the customer is warned.
        scenarios:
          - A discounted monthly plan is running | The customer moves to annual | The full price applies
      - text: "Yes"
        statement: A subscription discount carries over to a new plan.
        scenarios:
          - A discounted monthly plan is running | The customer moves to annual | The discount applies
    fires: [Support coupons on subscriptions]
    quiet: [Offer a discount when someone goes to cancel their subscription]

  - id: who
    impact: high
    answered: [new|existing]
    gap: It doesn't say who can use a subscription discount.
    subject: Who can use a subscription discount
    question: Is it only for new customers, or can current and former ones use it too?
    why: People cancel and rejoin to get it.
    options:
      - text: Only new customers
        recommended: it pays only for growth
        statement: A subscription discount is only for new customers.
        scenarios:
          - A former customer has the code | They rejoin | It is refused
      - text: Anyone, once
        statement: Any customer can use a subscription discount once.
        scenarios:
          - A former customer has the code | They rejoin | It applies
    fires: [Support coupons on subscriptions]
    quiet: [Offer a discount when someone goes to cancel their subscription]
