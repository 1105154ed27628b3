topic: Adding a booking to a calendar
for: feature
in: [brief, app]
when:
  - add-to-calendar
  - add ... booking|appointment|reservation|event|class|webinar to ... their|my|google|apple|outlook calendar
  - calendar invite & booking|appointment|confirmation|reservation
concerns:
  - id: follows
    impact: high
    gap: It doesn't say whether a calendar entry follows changes.
    subject: Whether a calendar entry follows changes
    question: If the booking is later moved or cancelled, must the calendar entry follow?
    why: A downloaded entry never changes, so people turn up at the old time.
    options:
      - text: Yes, by an updated invitation
        recommended: nobody comes at the wrong time
        statement: Calendar entries are sent as invitations, which are updated when the booking changes.
        scenarios:
          - An entry is in someone's calendar | The booking moves | The entry moves
      - text: No, it is a one-off copy
        statement: A calendar entry is a one-off copy.
        scenarios:
          - An entry is in someone's calendar | The booking moves | The entry keeps the old time
    fires: [Add an add-to-calendar link to the booking confirmation]
    quiet: [Show a calendar of bookings]

  - id: detail
    impact: high
    gap: It doesn't say what a calendar entry reveals.
    subject: What a calendar entry reveals
    question: Does the entry say what the booking is for?
    why: Calendars are often visible to colleagues and family.
    options:
      - text: Yes, with the place and a link to manage it
        recommended: everything needed is at hand
        statement: A calendar entry gives the booking's name, place and link.
        scenarios:
          - A booking is added to a shared calendar | A colleague looks | They can read what it is
      - text: Only the business's name, time and place
        statement: A calendar entry gives only the business's name, time and place.
        scenarios:
          - A booking is added to a shared calendar | A colleague looks | They can't tell what it is for
    fires: [Add an add-to-calendar link to the booking confirmation]
    quiet: [Show a calendar of bookings]
