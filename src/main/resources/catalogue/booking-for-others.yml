topic: Booking for several people
for: feature
in: [brief, app]
when:
  - group booking|reservation|registration|ticket
  - book|register ... for|on-behalf-of ... someone-else|family|child|children|friend|group|dependant|dependent|multiple-people|several-people
  - plus-one|bring-a-guest
concerns:
  - id: names
    impact: high
    gap: It doesn't say what is asked about each person booked.
    subject: What is asked about each person booked
    question: Must each person be named when booking, or is a head count enough?
    why: Names allow check-in and consent, but slow the booking.
    options:
      - text: Each is named, and messages go to whoever booked
        recommended: you know who is coming
        statement: Each person in a booking is named, and messages go to whoever booked.
        scenarios:
          - Someone books for three | They fill in the booking | Three names are asked for
      - text: A head count is enough
        statement: A booking for others records only how many are coming.
        scenarios:
          - Someone books for three | They fill in the booking | Only the number is asked for
    fires: [Let parents book for their children]
    quiet: [Book a room for an hour]

  - id: one-out
    impact: high
    gap: It doesn't say whether one person can drop out of a booking.
    subject: Whether one person can drop out of a booking
    question: Can one person drop out without cancelling the whole booking?
    why: It needs a partial refund and frees one place.
    options:
      - text: Yes, on the usual cancellation terms
        recommended: the others keep their places
        statement: One place in a booking can be cancelled on the usual terms.
        scenarios:
          - A booking is for three | One can't come | Two places remain
      - text: No, it is all or nothing
        statement: A booking can only be cancelled as a whole.
        scenarios:
          - A booking is for three | One can't come | They cancel and book again
    fires: [Let parents book for their children]
    quiet: [Book a room for an hour]
