topic: Charging for something
kind: frame
in: [brief]
noun: charge
when: [^ =charge|=bill, ^ add|apply|introduce a|an ... =fee|=charge]
unless: [battery|device|phone]
concerns:
  - id: shown
    impact: high
    gap: It doesn't say when a new charge is first shown.
    subject: When a new charge is first shown
    question: When does the customer first see this charge?
    why: One that appears at the last step loses sales, and is unlawful in places.
    options:
      - text: With the price, from the start, on its own line
        recommended: nobody is surprised
        statement: The charge is shown with the price from the start, on its own line.
        scenarios:
          - The charge applies to a customer | They look at the price | They see the charge
      - text: At checkout, on its own line
        statement: The charge is first shown at checkout, on its own line.
        scenarios:
          - The charge applies to a customer | They look at the price | They don't see it until checkout
    fires: [Charge a fee for oversized items]
    quiet: [Charge the battery]

  - id: refund
    impact: high
    answered: [refund*]
    gap: It doesn't say whether a new charge is refunded.
    subject: Whether a new charge is refunded
    question: If the purchase is cancelled or refunded, is this charge given back too?
    why: The cost that it covers may already be spent.
    options:
      - text: Yes, unless what it pays for was already done
        recommended: people pay for what they got
        statement: The charge is refunded with the purchase unless what it pays for was already done.
        scenarios:
          - The charge was paid | The purchase is refunded | It is refunded if nothing was done
      - text: Never
        statement: The charge is never refunded.
        scenarios:
          - The charge was paid | The purchase is refunded | It is kept
    fires: [Charge a fee for oversized items]
    quiet: [Charge the battery]

  - id: existing
    impact: high
    point: existing-items
    gap: It doesn't say whether a new charge applies to existing agreements.
    subject: Whether a new charge applies to existing agreements
    question: Does it also apply to orders, bookings or subscriptions that already exist?
    why: Those customers agreed to a different price.
    options:
      - text: No, only to new ones
        recommended: agreed prices are kept
        statement: The charge applies only to commitments made after it is introduced.
        scenarios:
          - A customer committed before the charge existed | They are billed | It is not charged
      - text: Yes, after notice
        statement: The charge applies to existing commitments after notice.
        scenarios:
          - A customer committed before the charge existed | They are billed | It is charged after notice
    fires: [Charge a fee for oversized items]
    quiet: [Charge the battery]
