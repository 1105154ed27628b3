topic: Booking and appointments
process: true
when:
  - =booking|=bookings|reservation|rebook
  - =book|=booked a|an|online
  - ^ =book
  - to|can|and|or|users|customers|people =book
  - book|reserve ... room|table|seat|slot|desk|appointment|court|class
  - appointment scheduling|system|app
  - rent ... car|bike|equipment|vehicle
  - schedule|make|request|cancel|reschedule|manage|arrange ... appointment|consultation|=viewing|=viewings|test-drive
  - pick|choose|select ... slot|timeslot|appointment
unless:
  - address|phone|guest|comic|audio book
  - reserve|reservation ... memory|cpu|capacity|ip|keyword|word|space|stock
  - memory|cpu|dhcp|ip|stock reservation
  - and|or book title|author|review|recommendation|club|detail|cover|list
  - export|import|report ... =bookings|=reservations
noun: booking
concerns:
  - id: confirming
    impact: high
    unless: [deposit|waitlist|remind*|no-show|buffer|group|behalf|child|children|fee|calendar, multiple|several|again|stylist|extend]
    when:
      - "=book|reserve|rent"
      - make|schedule|take|request|arrange|online ... booking|reservation|appointment|consultation|viewing|test-drive
      - booking|reservation|appointment system|app|site|website|platform|tool|form|scheduling
      - for ... =booking
    answered:
      - instant*|approv*|accept|straight-away
      - automatically|manually confirm
      - confirm automatically|manually|by
    gap: It doesn't say whether a booking stands at once or has to be accepted.
    subject: When a booking is confirmed
    question: Is a booking confirmed straight away, or does someone have to accept it first?
    why: It decides whether people can rely on their booking, and whether someone must watch for requests.
    options:
      - text: Straight away, if it is still available
        recommended: nobody waits, and nothing is booked twice
        statement: A booking is confirmed at once if it is still available. When two people go for the last place, the first to finish gets it and the other is shown what is still free.
        scenarios:
          - One place is left | Two people book it at the same moment | One is confirmed and the other is shown what is still free
      - text: It is held until the provider accepts or declines
        statement: A new booking is held as pending until the provider accepts or declines it.
        scenarios:
          - A booking is pending | The provider declines it | The place is free again and the person is told
    fires: [Customers can book a table, I need a site where patients schedule appointments]
    quiet:
      - Let readers rate a book
      - Guests book a room and the host approves it
      - Add a memory reservation setting
      - Import my address book online
      - Make the list view the default

  - id: changes
    point: changes-until
    unless: [deposit|waitlist|buffer|calendar, behalf]
    impact: high
    when:
      - "=book|reserve|rent|cancel|reschedule|change|move|manage|make|schedule|system|app|site|website|platform"
    answered:
      - cancel|reschedule|change|move & <number> <time-unit>
      - cancel|reschedule & any-time|anytime|until|deadline
      - non-refundable|cancellation-policy
    gap: It doesn't say until when a booking can be cancelled or moved.
    subject: Cancelling or moving a booking
    question: Until when can people cancel or move a booking themselves?
    why: Late cancellations leave gaps that can't be filled, while strict rules bring phone calls.
    options:
      - text: Until 24 hours before it starts
        recommended: there is still time to fill the gap
        statement: People can cancel or move their own booking until 24 hours before it starts; after that only the provider can.
        scenarios:
          - A booking starts in 25 hours | Its holder cancels it | The place is free again
          - A booking starts in 23 hours | Its holder tries to cancel it | They are told to contact the provider
      - text: Right up to the start
        statement: People can cancel or move their own booking until it starts.
        scenarios:
          - A booking starts in five minutes | Its holder cancels it | The place is free again
      - text: Each provider sets a cut-off
        statement: Each provider sets how long before the start a booking can still be cancelled or moved.
        scenarios:
          - The cut-off is 48 hours and a booking starts in 30 | Its holder tries to move it | It is refused
    fires: [Let patients cancel an appointment]
    quiet: [Patients can cancel an appointment up to 2 hours before]

  - id: availability
    impact: high
    unless: [deposit|waitlist|remind*|no-show|buffer|group|behalf|child|children|fee|calendar, multiple|several|again|stylist|extend]
    when: ["=book|reserve|rent|schedule|system|app|site|website|platform|availab*"]
    answered:
      - opening|working|business hours
      - set|publish|enter|define ... availability|slot
      - google|outlook calendar
    gap: It doesn't say how the system knows what is free to book.
    subject: Where availability comes from
    question: How does the system know what is free to book?
    why: If bookings are also taken elsewhere, the same place can be promised twice.
    options:
      - text: Providers enter what they offer, and all bookings are recorded here
        recommended: one record of bookings can't disagree with itself
        statement: Providers enter what can be booked and when, and record bookings taken by phone or in person in the same place.
        scenarios:
          - A provider recorded a phone booking for the last place | Someone looks online | That place is not offered
      - text: From a calendar or booking system already in use
        statement: Availability is read from the provider's existing calendar or booking system, and new bookings are written back to it.
        scenarios:
          - A time is taken in the existing system | Someone looks online | That time is not offered
    fires: [Build an app for booking haircuts]
    quiet: [Clients book a session within the opening hours]

  - id: provider-cancels
    impact: medium
    when: ["=book|reserve|schedule|system|app|site|website|platform"]
    answered: [provider|doctor|host|staff|we cancel]
    gap: It doesn't say what happens when the provider can't keep a booking.
    subject: When the provider cancels
    question: What happens when the provider can't keep a booking?
    why: People could turn up for nothing.
    options:
      - text: The person is told and can pick again
        recommended: people keep control of their own time
        statement: When a provider cancels a booking, its holder is told at once and can pick another.
        section: edge_cases
        scenarios:
          - A booking is confirmed | The provider cancels it | Its holder is told and can pick another
      - text: It moves to the next free time
        statement: When a provider cancels a booking, it moves to the next free time and its holder is told.
        section: edge_cases
        scenarios:
          - A booking is confirmed | The provider cancels it | It moves to the next free time
    fires: [Members can reserve a tennis court]
    quiet: [Show the price on each booking]
