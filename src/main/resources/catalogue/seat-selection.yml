topic: Choosing seats
for: feature
in: [brief, app]
when: [choose|pick|select ... seat, seat map|selection|picker, =seating chart|plan|map, reserved|assigned =seating]
concerns:
  - id: hold
    impact: high
    gap: It doesn't say how long a chosen seat is held.
    subject: How long a chosen seat is held
    question: Is a seat held while someone is paying for it?
    why: Two people will pick the same seat.
    options:
      - text: Yes, for 10 minutes
        recommended: nobody loses a seat while typing
        statement: A chosen seat is held for 10 minutes during checkout.
        scenarios:
          - Someone has picked a seat and not paid | Another person wants it | It is shown as taken
      - text: No, the first to pay gets it
        statement: A seat goes to the first person to pay.
        scenarios:
          - Someone has picked a seat and not paid | Another person wants it | They can pick it too
    fires: [Let people choose their seats]
    quiet: [Charge per seat]

  - id: gaps
    impact: high
    gap: It doesn't say whether single seats may be left.
    subject: Whether single seats may be left
    question: Can people pick seats that leave a single empty one beside them?
    why: Single seats rarely sell.
    options:
      - text: Yes, any free seat
        recommended: nobody is puzzled by a refusal
        statement: Any free seat can be chosen.
        scenarios:
          - A choice would strand one seat | The customer confirms it | It is accepted
      - text: No, unless there is no other way
        statement: A choice that strands a single seat is refused while there are alternatives.
        scenarios:
          - A choice would strand one seat | The customer confirms it | It is refused
    fires: [Let people choose their seats]
    quiet: [Charge per seat]

  - id: price
    impact: high
    gap: It doesn't say whether seats differ in price.
    subject: Whether seats differ in price
    question: Do seats differ in price, or does choosing one cost extra?
    why: Price zones have to be drawn for each layout.
    options:
      - text: Priced by zone, with no fee for choosing
        recommended: prices follow value
        statement: Seats are priced by zone, and choosing costs nothing extra.
        scenarios:
          - A layout has better and worse seats | A customer picks a better one | The zone's price applies
      - text: One price for all
        statement: All seats cost the same.
        scenarios:
          - A layout has better and worse seats | A customer picks a better one | The usual price applies
    fires: [Let people choose their seats]
    quiet: [Charge per seat]
