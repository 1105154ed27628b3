topic: Collecting an order
for: feature
in: [brief, app]
when:
  - click-and-collect|click-collect|bopis|curbside|kerbside
  - store|in-store|local|locker pickup|pick-up|collection
  - pick-up|pickup|collect ... in|at|from ... store|shop|locker|branch
  - pick ... up in|at|from ... store|shop|locker
  - pickup|collection point
  - parcel locker
  - pickup|pick-up locker|location|store
unless: [app store, store ... data|file]
concerns:
  - id: stock
    impact: high
    gap: It doesn't say which stock a pickup order uses.
    subject: Which stock a pickup order uses
    question: Can people collect only what that location has in stock, or is the order sent there?
    why: It decides whether pickup takes hours or days.
    options:
      - text: It is sent there, and they are told when it is ready
        recommended: the whole range can be collected
        statement: A pickup order is sent to the chosen location if needed, and the customer is told when it is ready.
        scenarios:
          - An item is not at the chosen location | The customer picks that location | A later pickup date is shown
      - text: Only what is in stock there
        statement: Pickup is offered only for items in stock at that location.
        scenarios:
          - An item is not at the chosen location | The customer picks that location | The location is unavailable
    fires: [Offer in-store pickup]
    quiet: [Collect feedback from customers]

  - id: uncollected
    impact: high
    gap: It doesn't say what happens to an uncollected order.
    subject: What happens to an uncollected order
    question: What happens to an order that nobody collects?
    why: It ties up stock and shelf space.
    options:
      - text: A reminder, then cancelled and refunded after 7 days
        recommended: the stock goes back on sale
        statement: An uncollected order gets a reminder, and is cancelled and refunded after 7 days.
        scenarios:
          - An order has waited 7 days | Nobody has collected it | It is cancelled and refunded
      - text: It waits until staff decide
        statement: An uncollected order waits until staff cancel it.
        scenarios:
          - An order has waited 7 days | Nobody has collected it | It is still held
    fires: [Offer in-store pickup]
    quiet: [Collect feedback from customers]

  - id: proof
    impact: high
    gap: It doesn't say how someone proves an order is theirs.
    subject: How someone proves an order is theirs
    question: What must someone show to collect an order?
    why: Paid goods could be handed to the wrong person.
    options:
      - text: A pickup code, which anyone may bring
        recommended: it is quick and others can collect
        statement: An order is handed to whoever shows its pickup code.
        scenarios:
          - An order is ready | A friend of the buyer comes for it | They get it with the code
      - text: Identification in the buyer's name
        statement: An order is handed over only against identification in the buyer's name.
        scenarios:
          - An order is ready | A friend of the buyer comes for it | They are refused
    fires: [Offer in-store pickup]
    quiet: [Collect feedback from customers]
