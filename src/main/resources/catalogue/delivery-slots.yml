topic: Choosing when an order comes
for: feature
in: [brief, app]
when:
  - delivery|pickup|collection slot|window|timeslot
  - choose|pick|select|schedule ... delivery date|day|time
  - schedule ... =order|=orders|delivery & later|advance|ahead|future|for
  - =order ahead|in-advance
unless: [email|message|report|notification, ride|taxi]
concerns:
  - id: capacity
    impact: high
    gap: It doesn't say how many orders a time slot takes.
    subject: How many orders a time slot takes
    question: Is there a limit to how many orders one time slot can take?
    why: Everyone picks the same evening.
    options:
      - text: Yes, staff set it and full slots can't be picked
        recommended: you only promise what you can carry
        statement: Each time slot has a limit set by staff, and a full slot can't be picked.
        scenarios:
          - A slot already has many orders | Another customer looks at it | It is shown as full once the limit is reached
      - text: No limit
        statement: A time slot takes any number of orders.
        scenarios:
          - A slot already has many orders | Another customer looks at it | It can be picked
    fires: [Let shoppers choose a delivery slot]
    quiet: [Schedule delivery of the report for later]

  - id: notice
    impact: high
    gap: It doesn't say how soon and how far ahead a slot can be.
    subject: How soon and how far ahead a slot can be
    question: How soon, and how far ahead, can the chosen time be?
    why: Staff need time to prepare, and prices and stock change over weeks.
    options:
      - text: From a notice period that staff set, up to 14 days ahead
        recommended: it suits both same-day and planned orders
        statement: A time can be chosen from a notice period set by staff up to 14 days ahead.
        scenarios:
          - A customer is choosing a time | They look at the earliest and latest | Times outside that span aren't offered
      - text: From the next day, up to 60 days ahead
        statement: A time can be chosen from the next day up to 60 days ahead.
        scenarios:
          - A customer is choosing a time | They look at the earliest and latest | Today isn't offered
    fires: [Let shoppers choose a delivery slot]
    quiet: [Schedule delivery of the report for later]

  - id: moving
    impact: high
    gap: It doesn't say whether the chosen time can be changed.
    subject: Whether the chosen time can be changed
    question: Can customers change the time after ordering?
    why: Routes and preparation are planned around it.
    options:
      - text: Yes, until preparation starts
        recommended: it avoids missed deliveries
        statement: Customers can change an order's time until its preparation starts.
        scenarios:
          - An order has a chosen time | The customer tries to change it | It changes if preparation hasn't started
      - text: Only through support
        statement: Only staff can change an order's time.
        scenarios:
          - An order has a chosen time | The customer tries to change it | They are pointed to support
    fires: [Let shoppers choose a delivery slot]
    quiet: [Schedule delivery of the report for later]
