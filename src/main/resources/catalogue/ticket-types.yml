topic: Kinds of ticket
for: feature
in: [brief, app]
when:
  - ticket tier|type|category & event|vip|early-bird|attendee|price|organiser|organizer
  - early-bird|vip|general-admission|concession ticket|=pricing
  - early-bird
unless: [support|bug|helpdesk]
concerns:
  - id: pool
    impact: high
    gap: It doesn't say whether ticket types share capacity.
    subject: Whether ticket types share capacity
    question: Does each kind of ticket have its own quantity, or do they share the event's capacity?
    why: Separate quantities can add up to more than the room holds.
    options:
      - text: Each has its own limit, within the event's total
        recommended: the event is never oversold
        statement: Each kind of ticket has its own limit, and together they never exceed the event's capacity.
        scenarios:
          - An event has two kinds of ticket | One kind sells well | It stops at its own limit
      - text: They share one total
        statement: All kinds of ticket share the event's capacity.
        scenarios:
          - An event has two kinds of ticket | One kind sells well | It sells until the event is full
    fires: [Add ticket tiers like early bird and VIP]
    quiet: [Add ticket types for support with a price]

  - id: early
    impact: high
    when: [early-bird]
    gap: It doesn't say when an early price ends.
    subject: When an early price ends
    question: Does the early price end on a date, or when a number have been sold?
    why: Buyers will dispute the moment it ended.
    options:
      - text: Whichever comes first
        recommended: both cost and timing are bounded
        statement: An early price ends on its date or when its quantity is sold, whichever is first.
        scenarios:
          - The early tickets sell out before the date | Someone buys | They pay the next price
      - text: On the date only
        statement: An early price ends only on its date.
        scenarios:
          - The early tickets sell out before the date | Someone buys | They pay the early price
    fires: [Add ticket tiers like early bird and VIP]
    quiet: [Add ticket types for support with a price]

  - id: upgrade
    impact: high
    gap: It doesn't say whether a ticket can be upgraded.
    subject: Whether a ticket can be upgraded
    question: Can someone move to a dearer kind of ticket after buying?
    why: Otherwise they need a refund and a new purchase.
    options:
      - text: Yes, by paying the difference
        recommended: it earns more with no staff time
        statement: A ticket can be upgraded by paying the difference, while the better kind is available.
        scenarios:
          - Someone holds a standard ticket | They want a better one | They pay the difference
      - text: Only through the organiser
        statement: Only the organiser can change a ticket's kind.
        scenarios:
          - Someone holds a standard ticket | They want a better one | They contact the organiser
    fires: [Add ticket tiers like early bird and VIP]
    quiet: [Add ticket types for support with a price]
