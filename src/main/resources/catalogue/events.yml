topic: Events and tickets
when:
  - buy|sell|purchase|book|reserve ... ticket
  - ticket sales
  - register|sign-up|rsvp for|to ... event|conference|workshop|webinar|meetup|concert
  - rsvp
  - event registration|ticket|ticketing|organizer|organiser|planning
  - upcoming|local|community|live|cultural =events
  - organize|organise|host|attend ... =event|=events|conference|meetup|festival
  - conference|festival|concert|=events website|site
unless:
  - flight|train|bus|airline|listener|handler|webhook|kafka|log|callback|emit|support-ticket
  - promo|coupon|discount|refund|transfer|resell|early-bird|tier|wallet|calendar
noun: event
concerns:
  - id: attending
    for: product
    impact: high
    answered: [ticket|register|registration|rsvp|sign-up|book]
    gap: It doesn't say how people get a place at an event.
    subject: How people attend
    question: How do people get a place at an event?
    why: Listing events, taking names and selling tickets are three sizes of product.
    options:
      - text: They register on the site
        recommended: organisers know their numbers without you handling money
        statement: People register for an event on the site, and its organiser sees who is coming.
        scenarios:
          - An event has room | Someone registers | They are on the organiser's list
      - text: They buy a ticket on the site
        statement: People buy a ticket on the site to attend an event.
        scenarios:
          - An event has room | Someone pays | They get a ticket
      - text: They follow a link to the organiser
        statement: Each event links to its organiser, who handles attendance.
        scenarios:
          - An event is listed | Someone wants to attend | They are sent to the organiser
    fires: [I need a site that lists local events]
    quiet: [I need a site to register for local events]

  - id: full
    impact: high
    when: [buy|sell|purchase|book|reserve|register|registration|sign-up|rsvp|ticketing]
    answered: [waitlist|wait-list|waiting-list|sold-out|unlimited]
    gap: It doesn't say what happens when an event is full.
    subject: When an event is full
    question: What happens when an event is full?
    why: It decides whether places given up later go to someone else.
    options:
      - text: People join a waiting list
        recommended: freed places get filled fairly
        statement: When an event is full, people can join a waiting list, and freed places are offered in the order they joined.
        section: edge_cases
        scenarios:
          - An event is full with two people waiting | A place is freed | The first is offered it
      - text: It shows as full, and that's all
        statement: A full event takes no more people until a place is freed.
        section: edge_cases
        scenarios:
          - An event is full | Someone tries to join | They are told it is full
    fires: [People can register for an event]
    quiet: [Register for an event or join the waitlist, Register for the click event with a listener]

  - id: tickets
    impact: high
    when: [ticket|ticketing]
    answered: [seat|general-admission|vip|tier|ticket-type|early-bird]
    gap: It doesn't say what people choose when they get a ticket.
    subject: Kinds of ticket
    question: What do people choose when they get a ticket?
    why: Picking seats needs a plan of every venue.
    options:
      - text: A ticket type and how many
        recommended: it covers most events with no seating plans
        statement: Buyers choose a ticket type and a quantity; each type has its own price and limit.
        scenarios:
          - One ticket type is sold out | A buyer opens the event | Only the other types can be chosen
      - text: Their exact seats, on a plan
        statement: Buyers choose their seats on a plan of the venue.
        scenarios:
          - A seat is taken | A buyer opens the plan | That seat cannot be chosen
    fires: [Fans can buy tickets]
    quiet: [Fans buy tickets and pick a seat]

  - id: entry
    impact: high
    when: [ticket|ticketing]
    answered: [qr|scan|barcode|check-in|online-event|virtual]
    gap: It doesn't say how people are checked at the door.
    subject: Checking people in
    question: How are people checked at the door?
    why: Without a check, one ticket can be copied and used many times.
    options:
      - text: Staff scan a code that works once
        recommended: it is quick and stops copies
        statement: Each ticket has a code that admits one person once.
        scenarios:
          - A ticket was scanned | It is scanned again | Staff see that it was already used
      - text: Staff tick names off a list
        statement: Staff check people in against a list of names.
        scenarios:
          - Someone is on the list | Staff tick them off | They show as arrived
    fires: [Sell tickets for our shows]
    quiet: [Sell tickets with a QR code]

  - id: called-off
    impact: medium
    when: [buy|sell|purchase|register|registration|sign-up|rsvp|organize|organise|host]
    answered: [postpone|reschedule|cancel]
    gap: It doesn't say what happens when an event is moved or called off.
    subject: When an event changes
    question: What happens when an event is moved or called off?
    why: People could travel for nothing.
    options:
      - text: Everyone with a place is told automatically
        recommended: nobody is missed
        statement: Everyone with a place is told when an event is moved or called off.
        section: edge_cases
        scenarios:
          - People have places | The organiser changes the date | Each is told the new date
      - text: The organiser contacts them
        statement: When an event is moved or called off, its page says so and the organiser contacts attendees.
        section: edge_cases
        scenarios:
          - People have places | The event is called off | Its page says so
    fires: [Guests can RSVP]
    quiet: [Guests RSVP and are told if we cancel]
