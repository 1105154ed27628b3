topic: Pausing a subscription
for: feature
in: [brief, app]
when:
  - pause|freeze|suspend|snooze ... subscription|membership
  - pause|freeze their|my|a plan
  - subscription|membership pause|freeze|hold
  - subscription|membership ... on-hold
  - skip ... delivery|box|shipment|month & subscri*|next|upcoming|customer|member
unless: [newsletter|rss|feed|graphql|mqtt|azure|webhook]
concerns:
  - id: billing
    impact: high
    unless: [skip]
    answered: [next ... billing|renewal|cycle, prorat*]
    gap: It doesn't say how a pause is billed.
    subject: How a pause is billed
    question: When does a pause start, and what happens to time that is already paid for?
    why: It decides the next billing date.
    options:
      - text: At the next renewal; nothing is charged while paused
        recommended: no credit has to be worked out
        statement: A pause starts at the next renewal, and nothing is charged during it.
        scenarios:
          - Half of a paid month is left | The customer pauses | The month runs out and no renewal is charged
      - text: At once; the unused days are kept for later
        statement: A pause starts at once, nothing is charged during it, and unused days are added on resuming.
        scenarios:
          - Half of a paid month is left | The customer pauses | Half a month is kept for later
    fires: [Customers can pause their subscription]
    quiet: [Pause the video]

  - id: access
    impact: high
    unless: [skip]
    answered: [access|read-only]
    gap: It doesn't say what people can use while paused.
    subject: What people can use while paused
    question: What can someone still use while they are paused?
    why: Too much makes pausing a free plan.
    options:
      - text: Their account and history, but no paid benefits
        recommended: coming back is easy and nothing is given away
        statement: A paused customer keeps their account and history, and gets no paid benefits.
        scenarios:
          - A subscription is paused | The customer signs in | They see their history only
      - text: Nothing but the way to resume
        statement: A paused customer can only resume or cancel.
        scenarios:
          - A subscription is paused | The customer signs in | They are offered to resume
    fires: [Customers can pause their subscription]
    quiet: [Pause the video]

  - id: ends
    impact: high
    point: mechanics-by-hand.how-long
    unless: [skip]
    answered: [<number> <time-unit>, until]
    gap: It doesn't say how a pause ends.
    subject: How a pause ends
    question: Does a pause end by itself, and how long can it be?
    why: An open-ended pause is a cancellation that nobody counts.
    options:
      - text: On a chosen date up to 3 months away, with a reminder first
        recommended: customers come back without a surprise charge
        statement: A pause ends on a chosen date at most 3 months away, and the customer is reminded before billing resumes.
        scenarios:
          - A pause has lasted three months | The customer does nothing | It resumes after a reminder
      - text: Only when the customer resumes
        statement: A pause lasts until the customer resumes.
        scenarios:
          - A pause has lasted three months | The customer does nothing | It stays paused
    fires: [Customers can pause their subscription]
    quiet: [Pause the video]

  - id: skip-until
    impact: high
    when: [skip]
    gap: It doesn't say until when a delivery can be skipped.
    subject: Until when a delivery can be skipped
    question: Until when can the next one be skipped?
    why: It is charged and prepared days ahead.
    options:
      - text: Until it is charged
        recommended: no refund is needed
        statement: A delivery can be skipped until it is charged.
        scenarios:
          - The next one has just been charged | The customer tries to skip it | They are told it is too late
      - text: Until it is sent, with a refund
        statement: A delivery can be skipped until it is sent, and is refunded if already charged.
        scenarios:
          - The next one has just been charged | The customer tries to skip it | It is skipped and refunded
    fires: [Let subscribers skip the next box]
    quiet: [Pause the video]

  - id: skip-count
    impact: high
    when: [skip]
    gap: It doesn't say how often people can skip.
    subject: How often people can skip
    question: Can people skip as often as they like, and does a skip extend a prepaid term?
    why: Endless skipping keeps a subscriber's price with no sales.
    options:
      - text: As often as they like, and prepaid terms are extended
        recommended: skipping is better than cancelling
        statement: Any number of deliveries can be skipped, and each extends a prepaid term.
        scenarios:
          - A customer has skipped three in a row | They skip again | It is skipped
      - text: At most three in a row
        statement: At most three deliveries in a row can be skipped, and each extends a prepaid term.
        scenarios:
          - A customer has skipped three in a row | They skip again | It is refused
    fires: [Let subscribers skip the next box]
    quiet: [Pause the video]
