topic: Cancellation terms
for: feature
in: [brief, app]
when: [cancellation policy|terms, free cancellation, non-refundable rate|booking|ticket, flexible|strict cancellation]
unless: [accept|agree|checkbox]
concerns:
  - id: choices
    impact: high
    when: [set|choose|own|each|custom|define]
    gap: It doesn't say how cancellation terms are set.
    subject: How cancellation terms are set
    question: Are the terms picked from a few standard ones, or set freely?
    why: Customers can't compare a hundred different policies.
    options:
      - text: From a few standard ones
        recommended: customers know what to expect
        statement: Cancellation terms are picked from a few standard ones, and refunds follow them automatically.
        scenarios:
          - A provider wants unusual terms | They set their policy | They pick the nearest
      - text: Freely, as cut-offs and percentages
        statement: Cancellation terms are set as cut-offs and percentages, and refunds follow them automatically.
        scenarios:
          - A provider wants unusual terms | They set their policy | They enter their own
    fires: [Let hosts set a cancellation policy for each listing]
    quiet: [Cancel the policy]

  - id: existing
    impact: high
    point: existing-items
    gap: It doesn't say which cancellation terms a booking follows.
    subject: Which cancellation terms a booking follows
    question: When the terms change, which apply to bookings already made?
    why: Customers agreed to what they saw.
    options:
      - text: Those shown when they booked
        recommended: it is what was agreed
        statement: A booking keeps the cancellation terms shown when it was made.
        scenarios:
          - A booking exists | The terms become stricter | The old terms apply
      - text: The new ones
        statement: The current cancellation terms apply to all bookings.
        scenarios:
          - A booking exists | The terms become stricter | The new terms apply
    fires: [Let hosts set a cancellation policy for each listing]
    quiet: [Cancel the policy]

  - id: provider
    impact: high
    gap: It doesn't say what happens when the provider cancels.
    subject: What happens when the provider cancels
    question: What does the customer get when it is the provider who cancels?
    why: The terms usually cover only the customer.
    options:
      - text: A full refund, fees included
        recommended: they did nothing wrong
        statement: When the provider cancels, the customer is refunded in full, fees included.
        scenarios:
          - A non-refundable booking exists | The provider cancels | They are refunded
      - text: A full refund plus credit, at the provider's cost
        statement: When the provider cancels, the customer gets a full refund and credit at the provider's cost.
        scenarios:
          - A non-refundable booking exists | The provider cancels | They also get credit
    fires: [Let hosts set a cancellation policy for each listing]
    quiet: [Cancel the policy]
