topic: Closing for a while
for: feature
in: [brief, app]
when:
  - vacation|holiday|away mode & seller|shop|store|host|vendor
  - pause|close ... shop|store|=orders & temporar*|busy|holiday|vacation|seller|restaurant
  - opening|business|store hours & order|restaurant|shop|store
concerns:
  - id: seen
    impact: high
    gap: It doesn't say what shoppers see while a shop is closed.
    subject: What shoppers see while a shop is closed
    question: While the shop is closed, are its items hidden, or shown with the time it reopens?
    why: Hidden pages lose links and ranking.
    options:
      - text: Shown with the reopening time, but not for sale
        recommended: shoppers know to come back
        statement: A closed shop's items are shown with its reopening time and can't be bought.
        scenarios:
          - A shop is closed | A shopper opens one of its items | They see when it reopens
      - text: Still for sale, to be handled on reopening
        statement: A closed shop's items can be bought, and are handled when it reopens.
        scenarios:
          - A shop is closed | A shopper opens one of its items | They can order for later
      - text: Hidden
        statement: A closed shop's items are hidden.
        scenarios:
          - A shop is closed | A shopper opens one of its items | They are told it is unavailable
    fires: [Add a vacation mode for sellers]
    quiet: [Request vacation days]

  - id: open-orders
    impact: high
    gap: It doesn't say what happens to open orders on closing.
    subject: What happens to open orders on closing
    question: What happens to orders that are still open when the shop closes?
    why: Those customers have already paid.
    options:
      - text: They must still be fulfilled
        recommended: promises are kept
        statement: Open orders must still be fulfilled when a shop closes.
        scenarios:
          - An order is open | The shop closes | The order stands
      - text: They are cancelled and refunded
        statement: Open orders are cancelled and refunded when a shop closes.
        scenarios:
          - An order is open | The shop closes | It is refunded
    fires: [Add a vacation mode for sellers]
    quiet: [Request vacation days]
