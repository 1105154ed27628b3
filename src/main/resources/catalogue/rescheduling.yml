topic: Moving a booking
for: feature
in: [brief, app]
when:
  - reschedule|rebook & appointment|booking|reservation|class|lesson|session|visit|customer|patient|client
  - change|move|modify ... booking|reservation|appointment & date|time|=dates|guest|customer
unless: [meeting|job|task|interview]
concerns:
  - id: choices
    impact: high
    gap: It doesn't say what a booking can be moved to.
    subject: What a booking can be moved to
    question: When moving a booking, can people pick any free time, or only the same service with the same person?
    why: Another choice may differ in length or price.
    options:
      - text: The same service and person; the old time is kept until they confirm
        recommended: nothing else about it changes
        statement: A booking can be moved to a free time for the same service and person, and keeps its old time until confirmed.
        scenarios:
          - Someone is moving a booking | They look at free times | They see that person's free times
      - text: Anything that is free, settling any price difference
        statement: A booking can be moved to anything that is free, and any price difference is charged or refunded.
        scenarios:
          - Someone is moving a booking | They look at free times | They see all free times
    fires: [Let clients reschedule an appointment]
    quiet: [Reschedule the nightly job]

  - id: until
    impact: high
    point: changes-until
    answered: [<number> hour|day, until|up-to]
    gap: It doesn't say until when a booking can be moved.
    subject: Until when a booking can be moved
    question: Until when can people cancel or move a booking themselves?
    why: A slot freed at the last minute stays empty.
    options:
      - text: Until 24 hours before
        recommended: the slot can still be filled
        statement: People can cancel or move a booking until 24 hours before it starts.
        scenarios:
          - A booking starts in two hours | The person tries to move it | They are told to get in touch
      - text: Until it starts
        statement: People can cancel or move a booking until it starts.
        scenarios:
          - A booking starts in two hours | The person tries to move it | It is moved
    fires: [Let clients reschedule an appointment]
    quiet: [Reschedule the nightly job]
