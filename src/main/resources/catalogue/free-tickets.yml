topic: Complimentary tickets
for: feature
in: [brief, app]
when: [complimentary|comp|free ticket|pass & issue|organiser|organizer|give|sponsor|speaker, guest-list]
unless: [support|parking]
concerns:
  - id: capacity
    impact: high
    gap: It doesn't say whether free tickets use up capacity.
    subject: Whether free tickets use up capacity
    question: Do free tickets come out of the places on sale, or from a separate allowance?
    why: Either sales shrink or the room overfills.
    options:
      - text: From an allowance set aside within the capacity
        recommended: the event is never overfilled
        statement: Free tickets come from an allowance set aside within the event's capacity.
        scenarios:
          - An event is sold out | A free ticket is issued | It is issued if any allowance is left
      - text: On top of the capacity
        statement: Free tickets are issued on top of the event's capacity.
        scenarios:
          - An event is sold out | A free ticket is issued | It is issued
    fires: [Let organisers issue complimentary tickets]
    quiet: [Issue a free parking pass]

  - id: claimed
    impact: high
    gap: It doesn't say whether a free ticket must be claimed.
    subject: Whether a free ticket must be claimed
    question: Must the recipient accept the ticket, or is it simply sent?
    why: Many free tickets go unused.
    options:
      - text: They accept by a date, or it goes back
        recommended: seats don't sit empty
        statement: A free ticket that is not accepted by a set date is released.
        scenarios:
          - A free ticket was sent | The recipient ignores it | It is released
      - text: It is simply sent
        statement: A free ticket is valid as soon as it is sent.
        scenarios:
          - A free ticket was sent | The recipient ignores it | It stays valid
    fires: [Let organisers issue complimentary tickets]
    quiet: [Issue a free parking pass]
