topic: Writing to guests
for: feature
in: [brief, app]
when: [message|email|text|contact ... guest & host|arrival|stay|hotel|check-in, check-in instructions, pre-arrival]
concerns:
  - id: way
    impact: high
    point: getting-in-touch
    gap: It doesn't say how a guest is reached.
    subject: How a guest is reached
    question: Does the message stay in the product, or go to the guest's own email or phone?
    why: Guests who are travelling rarely open the app.
    options:
      - text: In the product, with a copy by email that they can answer
        recommended: it is seen and stays on record
        statement: Messages to a guest are kept in the product and copied by email, where they can be answered.
        scenarios:
          - A guest is travelling | The host writes | They get an email
      - text: Only in the product
        statement: Messages to a guest appear only in the product.
        scenarios:
          - A guest is travelling | The host writes | They see it on signing in
    fires: [Let hosts message guests before arrival]
    quiet: [Email the guest a meeting link]

  - id: when
    impact: high
    answered: [automatic*|schedule]
    gap: It doesn't say whether guest messages can be scheduled.
    subject: Whether guest messages can be scheduled
    question: Does the host write each one, or can they be sent automatically before every stay?
    why: Door codes must not go to cancelled bookings.
    options:
      - text: Either; automatic ones go only for confirmed bookings
        recommended: routine details never get forgotten
        statement: Hosts can write to guests or schedule messages, which go only for confirmed bookings.
        scenarios:
          - A stay begins tomorrow | The host is busy | A scheduled message is sent
      - text: The host writes each one
        statement: The host writes each message to a guest.
        scenarios:
          - A stay begins tomorrow | The host is busy | Nothing is sent
    fires: [Let hosts message guests before arrival]
    quiet: [Email the guest a meeting link]
