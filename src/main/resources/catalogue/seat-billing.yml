topic: Charging by the seat
for: feature
in: [brief, app]
when:
  - per-seat|seat-based
  - charge|bill|pay|price ... per user|member|seat
  - per-user billing|pricing
  - add|buy|remove|purchase ... =seats|=licences|=licenses & plan|team|subscription|billing|admin|workspace|owner
  - team|family plan
unless: [flight|cinema|theatre|concert|venue]
concerns:
  - id: counted
    impact: high
    answered: [active]
    gap: It doesn't say who takes up a seat.
    subject: Who takes up a seat
    question: "Who takes up a seat: everyone invited, or only people who have joined and are active?"
    why: It is the first thing disputed on a bill.
    options:
      - text: Those who have joined and aren't deactivated
        recommended: customers pay for real people
        statement: A seat is taken by each member who has joined and is not deactivated.
        scenarios:
          - Ten are invited and six have joined | Seats are counted | Six are counted
      - text: Everyone invited
        statement: A seat is taken by each member and each open invitation.
        scenarios:
          - Ten are invited and six have joined | Seats are counted | Ten are counted
    fires: [Charge per seat]
    quiet: [Choose a seat on the flight]

  - id: change
    impact: high
    point: subscriptions.change
    unless: [family]
    answered: [prorat*|pro-rata]
    gap: It doesn't say how a change of seats is charged.
    subject: How a change of seats is charged
    question: When seats are added or removed partway through a period, what is charged?
    why: Teams change every week.
    options:
      - text: Additions at once for the days left; removals from the next renewal
        recommended: no refunds are needed
        statement: An added seat is charged for the rest of the period, and a removed one stops at the next renewal.
        scenarios:
          - Half of the period is left | A seat is added | Half a seat's price is charged
      - text: Both are settled on the next invoice
        statement: Seat changes are charged or credited by the day on the next invoice.
        scenarios:
          - Half of the period is left | A seat is added | It appears on the next invoice
    fires: [Charge per seat]
    quiet: [Choose a seat on the flight]

  - id: full
    impact: high
    gap: It doesn't say what happens when every seat is taken.
    subject: What happens when every seat is taken
    question: What happens when someone is invited and every seat is taken?
    why: Either the bill grows unasked or the invitation stalls.
    options:
      - text: Whoever pays must agree first
        recommended: the bill holds no surprises
        statement: An invitation beyond the paid seats waits until the payer adds or frees a seat.
        scenarios:
          - Every seat is taken | Someone is invited | It waits for the payer
      - text: A seat is added and billed
        statement: An invitation beyond the paid seats adds a seat to the bill.
        scenarios:
          - Every seat is taken | Someone is invited | A seat is added
    fires: [Charge per seat]
    quiet: [Choose a seat on the flight]
