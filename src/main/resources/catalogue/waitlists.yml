topic: Waiting lists
for: feature
in: [brief, app]
when: [waitlist|wait-list|waiting-list]
unless: [out-of-stock|back-in-stock|restock*]
concerns:
  - id: offer
    impact: high
    unless: [beta|launch|early-access|coming-soon]
    answered: [automatic*]
    gap: It doesn't say how a freed place is given out.
    subject: How a freed place is given out
    question: When a place frees up, does the first person get it automatically, or is it offered?
    why: They may have made other plans.
    options:
      - text: Offered to the first for a limited time, then to the next
        recommended: it is fair and nobody is booked unawares
        statement: A freed place is offered to the first person waiting for a limited time, then to the next.
        scenarios:
          - Three people are waiting | A place frees up | The first gets an offer
      - text: Given to the first automatically
        statement: A freed place goes to the first person waiting, who is told.
        scenarios:
          - Three people are waiting | A place frees up | The first is booked
      - text: Offered to all; the fastest gets it
        statement: A freed place is offered to everyone waiting, and the first to accept gets it.
        scenarios:
          - Three people are waiting | A place frees up | All three get an offer
    fires: [Add a waitlist for full classes]
    quiet: [List the people waiting for approval]

  - id: late
    impact: high
    unless: [beta|launch|early-access|coming-soon|product|stock]
    gap: It doesn't say until when a waiting list moves.
    subject: Until when a waiting list moves
    question: What happens when a place frees up shortly before the start?
    why: The next person may never see the message.
    options:
      - text: In the last 2 hours, anyone can take it
        recommended: the place gets used
        statement: In the last 2 hours a freed place is open to anyone, and those waiting are told.
        scenarios:
          - It starts in an hour | A place frees up | Anyone can take it
      - text: The list works as usual until the start
        statement: The waiting list works in order until the start.
        scenarios:
          - It starts in an hour | A place frees up | It goes to the first in line
    fires: [Add a waitlist for full classes]
    quiet: [List the people waiting for approval]

  - id: pay
    impact: high
    point: charge-time
    unless: [beta|launch|early-access|coming-soon|free|patient|appointment]
    gap: It doesn't say when people on a waiting list pay.
    subject: When people on a waiting list pay
    question: If it costs money, do people pay on joining the list or on getting a place?
    why: Paying first means refunding everyone who doesn't get in.
    options:
      - text: On getting a place
        recommended: no refunds are needed
        statement: People on a waiting list pay only on getting a place.
        scenarios:
          - Someone joins the list | No place comes free | They pay nothing
      - text: On joining, refunded if no place comes
        statement: People pay on joining a waiting list, and are refunded if no place comes.
        scenarios:
          - Someone joins the list | No place comes free | They are refunded
    fires: [Add a waitlist for full classes]
    quiet: [List the people waiting for approval]

  - id: admit
    impact: high
    when: [beta|launch|early-access|coming-soon]
    gap: It doesn't say how people are let in from a launch list.
    subject: How people are let in from a launch list
    question: How are people let in from the list?
    why: It decides whether a position can be promised.
    options:
      - text: In batches, in order of joining
        recommended: it is fair and controls the load
        statement: People are let in from the waiting list in batches, in order of joining.
        scenarios:
          - 1,000 people are waiting | 100 are let in | The earliest 100 are invited
      - text: Staff pick them
        statement: Staff pick who is let in from the waiting list.
        scenarios:
          - 1,000 people are waiting | 100 are let in | Staff's picks are invited
    fires: [Add a waitlist for the beta]
    quiet: [List the people waiting for approval]
