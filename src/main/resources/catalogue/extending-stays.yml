topic: Extending a stay or rental
for: feature
in: [brief, app]
when: [extend ... stay|rental|booking|reservation|parking|hire]
concerns:
  - id: taken
    impact: high
    gap: It doesn't say what happens when the extra time is taken.
    subject: What happens when the extra time is taken
    question: What if the same room or item is booked by someone else straight afterwards?
    why: Another of the same kind may be free.
    options:
      - text: An equivalent is offered if one is free
        recommended: the sale is kept
        statement: When an extension clashes with another booking, a free equivalent is offered.
        scenarios:
          - The next booking follows at once | The customer asks to extend | An alternative is offered
      - text: It is refused
        statement: An extension that clashes with another booking is refused.
        scenarios:
          - The next booking follows at once | The customer asks to extend | It is refused
    fires: [Let guests extend their stay]
    quiet: [Extend the session timeout]

  - id: rate
    impact: high
    gap: It doesn't say what an extension costs.
    subject: What an extension costs
    question: Is the extra time charged at the original rate, or today's?
    why: The original may have been a special offer.
    options:
      - text: Today's rate, for the extra time only
        recommended: offers can't be stretched
        statement: An extension is charged at the current rate, and the original booking keeps its price.
        scenarios:
          - The rate has risen | The customer extends | Today's rate applies to the extra time
      - text: The original rate
        statement: An extension is charged at the booking's original rate.
        scenarios:
          - The rate has risen | The customer extends | The original rate applies
    fires: [Let guests extend their stay]
    quiet: [Extend the session timeout]
