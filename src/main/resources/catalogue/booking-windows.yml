topic: How far ahead people can book
for: feature
in: [brief, app]
when: [book ... ... up-to|at-most|at-least ... ahead|in-advance, booking window|horizon, advance|last-minute booking]
concerns:
  - id: opens
    impact: high
    point: booking.availability
    gap: It doesn't say when a day opens for booking.
    subject: When a day opens for booking
    question: Does each slot open at the exact hour, or does a whole day open at once?
    why: Popular slots go within seconds of opening.
    options:
      - text: The whole day at once, at a time that staff set
        recommended: people know when to look
        statement: Each day opens for booking at once, at a time that staff set.
        scenarios:
          - A slot is at 18:00 on the furthest day | Someone tries to book it that morning | They can book once the day has opened
      - text: Each slot at its own hour
        statement: Each slot opens for booking exactly the set time before it starts.
        scenarios:
          - A slot is at 18:00 on the furthest day | Someone tries to book it that morning | They must wait until 18:00
    fires: [Members can book classes up to 7 days ahead]
    quiet: [Book a class]

  - id: hoarding
    impact: high
    point: booking.confirming
    gap: It doesn't say how many bookings one person can hold.
    subject: How many bookings one person can hold
    question: Is there a limit to how many future bookings one person can hold?
    why: Some book everything and cancel late.
    options:
      - text: Yes, staff set it
        recommended: places go round
        statement: Staff set how many future bookings one person can hold.
        scenarios:
          - Someone holds many bookings | They make another | It is refused at the limit
      - text: "No"
        statement: A person can hold any number of future bookings.
        scenarios:
          - Someone holds many bookings | They make another | It is accepted
    fires: [Members can book classes up to 7 days ahead]
    quiet: [Book a class]
