topic: Giving at checkout
for: feature
in: [brief, app]
when: [round-up|donate|donation|carbon-offset & checkout|purchase|=order]
concerns:
  - id: ticked
    impact: high
    gap: It doesn't say whether giving is preselected.
    subject: Whether giving is preselected
    question: Is it off until the customer chooses it?
    why: Pre-ticked extras are unlawful in Europe.
    options:
      - text: Yes, every time
        recommended: nobody gives by accident
        statement: A contribution is added only when the customer chooses it for that order.
        scenarios:
          - A customer chooses nothing | They pay | Nothing is added
      - text: Yes, but their choice is remembered
        statement: A customer's choice to contribute is remembered for later orders.
        scenarios:
          - A customer chooses nothing | They pay | Their last choice applies
    fires: [Let customers round up for charity at checkout]
    quiet: [Round up the figures in the report]

  - id: refund
    impact: high
    gap: It doesn't say whether a contribution is refunded.
    subject: Whether a contribution is refunded
    question: If the order is refunded, is the contribution refunded too?
    why: It may already have been passed on.
    options:
      - text: Only if the order is cancelled before it ships
        recommended: money passed on is never reclaimed
        statement: A contribution is refunded only when its order is cancelled before shipping.
        scenarios:
          - An order held a contribution | It is returned | It is kept
      - text: Always
        statement: A contribution is refunded with its order.
        scenarios:
          - An order held a contribution | It is returned | It is refunded
    fires: [Let customers round up for charity at checkout]
    quiet: [Round up the figures in the report]
