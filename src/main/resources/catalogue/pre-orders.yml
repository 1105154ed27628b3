topic: Ordering before it is in stock
for: feature
in: [brief, app]
when: [pre-order|preorder|backorder|back-order]
concerns:
  - id: charge
    impact: high
    point: charge-time
    answered: [charge|deposit|upfront]
    gap: It doesn't say when a pre-order is charged.
    subject: When a pre-order is charged
    question: Is the customer charged when they order, or when the item ships?
    why: A card can expire during a long wait.
    options:
      - text: When they order
        recommended: the payment can't fail later
        statement: An item ordered before it is in stock is charged at once.
        scenarios:
          - An item ships in two months | A customer orders it | They are charged now
      - text: When it ships
        statement: An item ordered before it is in stock is charged when it ships.
        scenarios:
          - An item ships in two months | A customer orders it | Nothing is charged yet
    fires: [Allow pre-orders]
    quiet: [Sort the orders by date]

  - id: mixed
    impact: high
    gap: It doesn't say how a mixed order ships.
    subject: How a mixed order ships
    question: If the cart also holds items that are in stock, do those wait or ship first?
    why: Two parcels cost twice the postage.
    options:
      - text: They ship first, at no extra cost
        recommended: nobody waits for what is on the shelf
        statement: In-stock items ship first and the rest follows at no extra cost.
        scenarios:
          - An order holds one item in stock and one that isn't | It is placed | Two parcels are sent
      - text: Everything ships together
        statement: An order ships when all its items are in stock.
        scenarios:
          - An order holds one item in stock and one that isn't | It is placed | One parcel is sent later
    fires: [Allow pre-orders]
    quiet: [Sort the orders by date]

  - id: delay
    impact: high
    gap: It doesn't say what happens when a pre-order is delayed.
    subject: What happens when a pre-order is delayed
    question: What happens if the expected date slips?
    why: Customers have paid or planned around it.
    options:
      - text: Customers are told and can cancel for a full refund
        recommended: consumer law often demands it
        statement: When an awaited item's date slips, customers are told and can cancel for a full refund.
        scenarios:
          - An item is awaited | Its date moves by a month | They are told and offered a refund
      - text: The date changes on the order, with no message
        statement: When an awaited item's date slips, the order shows the new date and no message is sent.
        scenarios:
          - An item is awaited | Its date moves by a month | Only the date changes
    fires: [Allow pre-orders]
    quiet: [Sort the orders by date]
