topic: Instant and approved bookings
for: feature
in: [brief, app]
when:
  - instant booking|book
  - request-to-book
  - approve|accept|decline|reject ... booking|reservation & host|owner|provider|request|manually
  - auto-confirm|auto-accept & booking|reservation
concerns:
  - id: who
    impact: high
    when: [instant|auto-confirm|auto-accept]
    gap: It doesn't say who can book without approval.
    subject: Who can book without approval
    question: Who can book without approval, and who decides that?
    why: Providers fear guests they haven't vetted.
    options:
      - text: Each provider opts in and sets conditions
        recommended: providers keep control
        statement: Each provider chooses whether to take instant bookings and on what conditions.
        scenarios:
          - A new customer books | The provider has made no choice | It goes for approval
      - text: Everyone who meets our conditions
        statement: Every customer who meets the platform's conditions books instantly.
        scenarios:
          - A new customer books | The provider has made no choice | It is confirmed if they meet them
    fires: [Add instant booking]
    quiet: [Export bookings]

  - id: regret
    impact: high
    when: [instant|auto-confirm|auto-accept]
    gap: It doesn't say whether a provider can undo an instant booking.
    subject: Whether a provider can undo an instant booking
    question: Can a provider cancel an instant booking without penalty?
    why: They never agreed to that customer.
    options:
      - text: Within 24 hours, with a full refund
        recommended: providers dare to opt in
        statement: A provider can cancel an instant booking within 24 hours without penalty, and it is refunded.
        scenarios:
          - A booking was instant | The provider cancels | It is refunded with no penalty in the first day
      - text: No, the usual rules apply
        statement: The usual cancellation rules apply to instant bookings.
        scenarios:
          - A booking was instant | The provider cancels | The usual penalty applies
    fires: [Add instant booking]
    quiet: [Export bookings]

  - id: silent
    impact: high
    unless: [instant|auto-confirm|auto-accept]
    gap: It doesn't say what happens to an unanswered booking request.
    subject: What happens to an unanswered booking request
    question: What happens to the slot while a request waits, and if it is never answered?
    why: The customer can't make other plans.
    options:
      - text: It is held for 24 hours, then the request lapses
        recommended: nobody waits for ever
        statement: A requested slot is held for 24 hours, after which the request lapses with no charge.
        scenarios:
          - A request is a day old | Nobody has answered | It lapses
      - text: It stays open to others until accepted
        statement: A requested slot stays open to others until the request is accepted.
        scenarios:
          - A request is a day old | Nobody has answered | It is still waiting
    fires: [Hosts can approve or decline booking requests]
    quiet: [Export bookings]
