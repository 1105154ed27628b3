topic: Passing on a ticket
for: feature
in: [brief, app]
when: [transfer|resell|gift|give ... ticket & attendee|friend|someone|event|fan|buyer|concert, ticket transfer|resale]
unless: [agent|queue|department|support|team]
concerns:
  - id: old
    impact: high
    gap: It doesn't say when a transferred ticket changes hands.
    subject: When a transferred ticket changes hands
    question: "When does the original ticket stop working: on sending, or once the other person accepts?"
    why: Two people must never hold one valid ticket.
    options:
      - text: Once they accept, when a new code is issued
        recommended: a mistyped address loses nothing
        statement: A transferred ticket gets a new code when it is accepted, and the old one stops working.
        scenarios:
          - A ticket has been sent | The recipient has not accepted | The sender's ticket still works
      - text: On sending
        statement: A transferred ticket gets a new code on sending, and the old one stops working.
        scenarios:
          - A ticket has been sent | The recipient has not accepted | The sender's ticket no longer works
    fires: [Let attendees transfer their ticket to a friend]
    quiet: [Transfer a ticket to another agent for someone]

  - id: refund
    impact: high
    gap: It doesn't say who is refunded for a transferred ticket.
    subject: Who is refunded for a transferred ticket
    question: If the event is called off after a transfer, who gets the refund?
    why: The holder is no longer the one who paid.
    options:
      - text: Whoever paid us for it
        recommended: money goes back to the same card
        statement: A transferred ticket is refunded to whoever paid for it.
        scenarios:
          - A ticket was transferred | The event is called off | The payer is refunded
      - text: Whoever holds it, as credit
        statement: A transferred ticket is refunded to its holder as credit.
        scenarios:
          - A ticket was transferred | The event is called off | The holder gets credit
    fires: [Let attendees transfer their ticket to a friend]
    quiet: [Transfer a ticket to another agent for someone]

  - id: until
    impact: high
    point: changes-until
    gap: It doesn't say until when a ticket can be passed on.
    subject: Until when a ticket can be passed on
    question: Until when can a ticket be passed on?
    why: Badges and guest lists are made beforehand.
    options:
      - text: Until it is scanned or the event starts
        recommended: late changes of plan still fill the seat
        statement: A ticket can be passed on until it is scanned or the event starts.
        scenarios:
          - The event starts in an hour | An unused ticket is passed on | It is passed on
      - text: Until a cut-off that the organiser sets
        statement: A ticket can be passed on until a cut-off that the organiser sets.
        scenarios:
          - The event starts in an hour | An unused ticket is passed on | It is refused after the cut-off
    fires: [Let attendees transfer their ticket to a friend]
    quiet: [Transfer a ticket to another agent for someone]
