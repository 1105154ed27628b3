topic: Quantities in the cart
for: feature
in: [brief, app]
when: [quantity & cart|basket]
unless: [minimum|maximum|discount|limit]
concerns:
  - id: over
    impact: high
    gap: It doesn't say what happens when more is wanted than is in stock.
    subject: What happens when more is wanted than is in stock
    question: What if someone asks for more than is in stock?
    why: Finding out at payment loses the order.
    options:
      - text: It is set to what is available, and they are told
        recommended: they can still buy
        statement: A quantity above the stock is lowered to what is available, and the shopper is told.
        scenarios:
          - Three are in stock | A shopper enters five | It becomes three
      - text: It is accepted, and the rest follows later
        statement: A quantity above the stock is accepted, and the rest is sent later.
        scenarios:
          - Three are in stock | A shopper enters five | It stays five
    fires: [Let customers change the quantity in the cart]
    quiet: [Set a maximum quantity in the cart]

  - id: zero
    impact: high
    gap: It doesn't say what a quantity of zero does.
    subject: What a quantity of zero does
    question: Does going down to zero remove the item?
    why: One tap too many would lose it.
    options:
      - text: Yes, with a way to undo
        recommended: it is quick and safe
        statement: Lowering a quantity to zero removes the item and offers an undo.
        scenarios:
          - The quantity is one | The shopper lowers it | It is removed with an undo
      - text: No, it stops at one
        statement: A quantity can't go below one, and removing is a separate action.
        scenarios:
          - The quantity is one | The shopper lowers it | It stays at one
    fires: [Let customers change the quantity in the cart]
    quiet: [Set a maximum quantity in the cart]
