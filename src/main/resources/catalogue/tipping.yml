topic: Tips
for: feature
in: [brief, app]
when:
  - tip a|the|their|my|your driver|courier|rider|server|waiter|stylist|creator|staff|barber|host|cleaner
  - =tipping|gratuity|tip-jar
  - leave|add|give ... tip & driver|courier|checkout|pay*|bill|customer|delivery|ride
  - tip creator|driver|courier|streamer|artist|writer & fan|viewer|reader|customer|let|can
unless: [recipe|tooltip]
concerns:
  - id: moment
    impact: high
    answered: [after|checkout|before]
    gap: It doesn't say when a tip is given.
    subject: When a tip is given
    question: Is the tip added when paying, or after the service?
    why: A later tip is a second charge.
    options:
      - text: Either, up to a day afterwards
        recommended: people can reward good service
        statement: A tip can be added when paying or up to a day after the service.
        scenarios:
          - A customer has paid and been served | They want to tip | The tip is charged separately
      - text: Only when paying
        statement: A tip can be added only when paying.
        scenarios:
          - A customer has paid and been served | They want to tip | No tip is offered
    fires: [Let customers tip the driver]
    quiet: [Add a tip to a recipe]

  - id: share
    impact: high
    answered: [100|pool*]
    gap: It doesn't say who gets a tip.
    subject: Who gets a tip
    question: Does the whole tip go to the person who served, or is it pooled or reduced by fees?
    why: Many countries regulate deductions from tips.
    options:
      - text: All of it goes to that person
        recommended: it is what customers assume
        statement: The whole tip goes to the person who served, with no fee deducted.
        scenarios:
          - A customer tips 5 | It is paid out | That person gets 5
      - text: It is pooled among the team
        statement: Tips are pooled and shared among the team.
        scenarios:
          - A customer tips 5 | It is paid out | The pool gets 5
    fires: [Let customers tip the driver]
    quiet: [Add a tip to a recipe]

  - id: refund
    impact: high
    gap: It doesn't say whether a refund includes the tip.
    subject: Whether a refund includes the tip
    question: If the purchase is refunded, is the tip refunded too?
    why: It may already have been paid out.
    options:
      - text: Only if the service never took place
        recommended: workers don't pay for the business's mistakes
        statement: A tip is refunded only if the service never took place.
        scenarios:
          - A purchase with a tip was completed | It is refunded | The tip is kept
      - text: Always
        statement: A full refund includes the tip.
        scenarios:
          - A purchase with a tip was completed | It is refunded | The tip is refunded
    fires: [Let customers tip the driver]
    quiet: [Add a tip to a recipe]
