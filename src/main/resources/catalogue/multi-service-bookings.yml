topic: Booking several things at once
for: feature
in: [brief, app]
when:
  - book ... multiple|several|two|more-than-one service|treatment|room|appointment|session|slot
  - back-to-back & book|appointment
  - large party|group & book|reserve|reservation|table
concerns:
  - id: together
    impact: high
    when: [service|treatment|back-to-back]
    gap: It doesn't say whether several services run back to back.
    subject: Whether several services run back to back
    question: Must the services follow each other with one person, or can there be gaps and different staff?
    why: Finding one long slot is much harder than several short ones.
    options:
      - text: Back to back, with different staff if need be
        recommended: more times are available
        statement: Services booked together run back to back, with different staff if needed.
        scenarios:
          - No one person offers both services | A customer books both | Two people serve them in turn
      - text: Back to back, with one person
        statement: Services booked together run back to back with one person.
        scenarios:
          - No one person offers both services | A customer books both | No time is offered
    fires: [Customers can book multiple services in one appointment]
    quiet: [Book a service]

  - id: one
    impact: high
    unless: [party|group]
    gap: It doesn't say whether one part of a booking can be cancelled.
    subject: Whether one part of a booking can be cancelled
    question: Can one part be cancelled or moved on its own?
    why: It leaves a gap, and may undo a combined price.
    options:
      - text: Yes, and the rest is repriced
        recommended: the rest of the sale is kept
        statement: One part of a booking can be cancelled, and the rest is repriced.
        scenarios:
          - A booking has two parts | The customer drops one | One part remains
      - text: No, only the whole booking
        statement: A booking with several parts is changed only as a whole.
        scenarios:
          - A booking has two parts | The customer drops one | They must book again
    fires: [Customers can book multiple services in one appointment]
    quiet: [Book a service]

  - id: large
    impact: high
    point: booking.confirming
    when: [party|group]
    gap: It doesn't say how large parties book.
    subject: How large parties book
    question: Do large parties book like everyone else, or send a request to staff?
    why: Tables must be joined, and a no-show costs the evening.
    options:
      - text: They send a request, and staff can ask for a deposit
        recommended: staff can plan the room
        statement: A large party's booking is a request, for which staff can ask a deposit.
        scenarios:
          - A party is larger than any one table | They book | It waits for staff
      - text: Like everyone else, with tables joined automatically
        statement: A large party books directly, and tables are joined automatically.
        scenarios:
          - A party is larger than any one table | They book | It is confirmed
    fires: [Let diners reserve a table for large parties]
    quiet: [Book a service]
