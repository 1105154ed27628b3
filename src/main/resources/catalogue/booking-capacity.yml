topic: How many can book
for: feature
in: [brief, app]
when:
  - class|event|session|workshop|course|tour|slot size|capacity
  - limit|cap|maximum|minimum ... attendee|participant|=places|=spots|=bookings
  - overbook*
  - double-booking
  - =spots|=places|=seats left|remaining
unless: [font|server|bundle]
concerns:
  - id: last
    impact: high
    when: [size|capacity|limit|cap|maximum|minimum|overbook*|double|left|remaining]
    gap: It doesn't say who gets the last place.
    subject: Who gets the last place
    question: If two people go for the last place at once, who gets it?
    why: Both could pay for it.
    options:
      - text: The first to start, held for 10 minutes
        recommended: nobody pays for nothing
        statement: A place is held for 10 minutes for the first person to start booking it.
        scenarios:
          - One place is left | Two people start booking | The second is told it is taken
      - text: The first to finish
        statement: A place goes to the first person to finish booking.
        scenarios:
          - One place is left | Two people start booking | The slower one is refused before being charged
    fires: [Limit class size to 12 people]
    quiet: [Reduce the font size in the class list]

  - id: override
    impact: high
    unless: [left|remaining]
    gap: It doesn't say whether staff can exceed capacity.
    subject: Whether staff can exceed capacity
    question: Can staff add someone beyond the limit?
    why: There is always a special case, but some limits are for safety.
    options:
      - text: Yes, after a warning
        recommended: the desk can use judgement
        statement: Staff can book beyond the limit after a warning.
        scenarios:
          - It is full | Staff add one more | It is booked after a warning
      - text: "No"
        statement: Nobody can book beyond the limit.
        scenarios:
          - It is full | Staff add one more | It is refused
    fires: [Limit class size to 12 people]
    quiet: [Reduce the font size in the class list]

  - id: lowered
    impact: high
    point: existing-items
    unless: [left|remaining|double*|minimum]
    gap: It doesn't say what happens when capacity is lowered.
    subject: What happens when capacity is lowered
    question: What if the limit is set below the number already booked?
    why: Those people have confirmations.
    options:
      - text: They keep their places, and no more are taken
        recommended: nobody is cancelled by accident
        statement: Lowering a limit cancels nobody and stops new bookings.
        scenarios:
          - 15 are booked | The limit is set to 12 | All 15 stay
      - text: It is refused until staff cancel some
        statement: A limit can't be set below the number booked.
        scenarios:
          - 15 are booked | The limit is set to 12 | It is refused
    fires: [Limit class size to 12 people]
    quiet: [Reduce the font size in the class list]
