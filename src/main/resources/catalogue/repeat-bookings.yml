topic: Repeat bookings
for: feature
in: [brief, app]
when: [recurring|repeating|standing|regular ... booking|appointment|reservation|lesson, book ... every week|month, book ... series|block]
concerns:
  - id: clash
    impact: high
    gap: It doesn't say what happens when one date of a series is taken.
    subject: What happens when one date of a series is taken
    question: What if some dates in the series are already taken or closed?
    why: A long series nearly always hits a holiday.
    options:
      - text: The rest are booked, after showing the gaps
        recommended: one clash doesn't block the rest
        statement: The free dates of a series are booked after the customer has seen which are not.
        scenarios:
          - One of ten dates is taken | The series is booked | Nine are booked
      - text: The series is refused
        statement: A series is booked only if every date is free.
        scenarios:
          - One of ten dates is taken | The series is booked | It is refused
    fires: [Allow recurring weekly bookings]
    quiet: [Add recurring tasks]

  - id: pay
    impact: high
    point: charge-time
    unless: [room|desk]
    gap: It doesn't say how a series is paid for.
    subject: How a series is paid for
    question: Is a series paid for up front, or one date at a time?
    why: It decides what cancelling one date means.
    options:
      - text: One date at a time
        recommended: cancelling one needs no refund
        statement: Each date of a series is charged separately.
        scenarios:
          - Ten dates are booked | The booking is confirmed | Only the first is due
      - text: All up front
        statement: A series is charged in full when booked.
        scenarios:
          - Ten dates are booked | The booking is confirmed | All ten are charged
    fires: [Allow recurring weekly bookings]
    quiet: [Add recurring tasks]

  - id: ahead
    impact: high
    gap: It doesn't say how far a series runs.
    subject: How far a series runs
    question: How far ahead can a series hold its slot?
    why: An endless series blocks the best times for good.
    options:
      - text: Up to 3 months, then they are asked to extend
        recommended: forgotten series end
        statement: A series runs for at most 3 months, and the customer is asked whether to extend it.
        scenarios:
          - A customer wants the same slot for ever | They book | Three months are booked
      - text: Until someone ends it
        statement: A series continues until someone ends it.
        scenarios:
          - A customer wants the same slot for ever | They book | It has no end
    fires: [Allow recurring weekly bookings]
    quiet: [Add recurring tasks]
