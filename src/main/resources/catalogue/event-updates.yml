topic: Telling attendees
for: feature
in: [brief, app]
when:
  - message|email|notify|text|update|announcement ... attendee|ticket-holder|registrant
  - cancel|postpone ... event|class|concert & attendee|organiser|organizer|ticket|refund|instructor
unless: [calendar]
concerns:
  - id: who
    impact: high
    unless: [cancel|postpone]
    gap: It doesn't say which attendees are written to.
    subject: Which attendees are written to
    question: "Who gets it: only confirmed attendees, or also those waiting, cancelled or booked by someone else?"
    why: One buyer often holds several people's tickets.
    options:
      - text: Confirmed attendees, unless the sender adds others
        recommended: it reaches those it concerns
        statement: Messages go to confirmed attendees, or their buyer, unless the sender adds other groups.
        scenarios:
          - An event has confirmed and waiting people | A message is sent | Only the confirmed get it
      - text: Everyone who ever signed up
        statement: Messages go to everyone who signed up for the event.
        scenarios:
          - An event has confirmed and waiting people | A message is sent | All of them get it
    fires: [Organisers can message all attendees]
    quiet: [Message all admins]

  - id: opted-out
    impact: high
    point: opt-out
    unless: [cancel|postpone]
    gap: It doesn't say whether event messages reach people who opted out.
    subject: Whether event messages reach people who opted out
    question: Does it reach people who have opted out of marketing?
    why: They need a change of venue, but organisers will also send adverts.
    options:
      - text: Yes, until just after the event
        recommended: nobody misses a change
        statement: Messages about an event reach all its attendees until three days after it.
        scenarios:
          - An attendee opted out of marketing | A message is sent | They get it
      - text: "No"
        statement: Messages about an event skip people who opted out of marketing.
        scenarios:
          - An attendee opted out of marketing | A message is sent | They get nothing
    fires: [Organisers can message all attendees]
    quiet: [Message all admins]

  - id: money
    impact: high
    point: events.called-off
    when: [cancel|postpone]
    answered: [refund*]
    gap: It doesn't say what happens to tickets when an event is off.
    subject: What happens to tickets when an event is off
    question: Are attendees refunded automatically, or offered another date or credit?
    why: Refunding everyone at once may exceed what you hold.
    options:
      - text: Refunded if cancelled; their choice if postponed
        recommended: it is what the law usually expects
        statement: Attendees are refunded when an event is cancelled, and can choose a refund when it is postponed.
        scenarios:
          - People have paid | The event doesn't go ahead | They are refunded or offered a refund
      - text: Given credit, with a refund on request
        statement: Attendees get credit when an event is cancelled or postponed, and a refund on request.
        scenarios:
          - People have paid | The event doesn't go ahead | They get credit
    fires: [Let organisers cancel an event]
    quiet: [Message all admins]
