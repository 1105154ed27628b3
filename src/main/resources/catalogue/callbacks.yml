topic: Asking to be contacted
for: feature
in: [brief, app]
when:
  - request|schedule|book a|an callback|call-back|demo
  - callback|call-back|demo request & customer|visitor|form|sales
  - contact-sales|talk-to-sales
concerns:
  - id: time
    impact: high
    unless: [schedule|book]
    gap: It doesn't say when a requested call takes place.
    subject: When a requested call takes place
    question: Do people pick a time, or are they contacted as soon as someone is free?
    why: Picking a time needs staff calendars.
    options:
      - text: As soon as someone is free, and they are told when to expect it
        recommended: there is no calendar to keep
        statement: People are contacted as soon as someone is free, and told when to expect it.
        scenarios:
          - It is outside office hours | Someone asks to be contacted | They are told to expect the next working day
      - text: They pick a free slot
        statement: People pick a free slot to be contacted in.
        scenarios:
          - It is outside office hours | Someone asks to be contacted | They pick a slot
    fires: [Let customers request a callback]
    quiet: [Pass a callback to the parser]

  - id: owner
    impact: high
    gap: It doesn't say who takes a request to be contacted.
    subject: Who takes a request to be contacted
    question: Who gets each request, and what if nobody picks it up?
    why: A request that belongs to everyone is handled by no one.
    options:
      - text: A shared queue, with an alert after a working day
        recommended: none is forgotten
        statement: Requests go to a shared queue, and one left for a working day raises an alert.
        scenarios:
          - A request is a working day old | Nobody has acted | An alert is raised
      - text: Each is assigned to someone in turn
        statement: Requests are assigned to staff in turn.
        scenarios:
          - A request is a working day old | Nobody has acted | It stays with its assignee
    fires: [Let customers request a callback]
    quiet: [Pass a callback to the parser]
