topic: Ordering again
for: feature
in: [brief, app]
when:
  - reorder|re-order & past|previous|last|history|one-click|one-tap|again|usual
  - buy|order ... =again
  - repeat ... past|previous|last =order
unless: [drag|column|stock|supplier]
concerns:
  - id: changed
    impact: high
    gap: It doesn't say what happens to items that have changed since.
    subject: What happens to items that have changed since
    question: What if an item from the earlier order is now unavailable or costs more?
    why: Old orders rarely match today's range.
    options:
      - text: The rest is added at today's prices, and changes are pointed out
        recommended: nothing is bought unawares
        statement: Ordering again uses today's prices, leaves out unavailable items and points out both.
        scenarios:
          - An item from an earlier order is gone | The customer orders again | The rest is added and the gap is named
      - text: A similar item is suggested in its place
        statement: Ordering again uses today's prices and suggests a substitute for each unavailable item.
        scenarios:
          - An item from an earlier order is gone | The customer orders again | A substitute is suggested
    fires: [Reorder from past orders]
    quiet: [Reorder the columns by dragging]

  - id: direct
    impact: high
    gap: It doesn't say whether ordering again goes through the cart.
    subject: Whether ordering again goes through the cart
    question: Does ordering again fill the cart for review, or place the order at once?
    why: One slip of the thumb could buy a whole order.
    options:
      - text: It adds to the cart
        recommended: they can check before paying
        statement: Ordering again adds the items to whatever is in the cart.
        scenarios:
          - The cart already holds an item | The customer orders again | The cart holds both
      - text: It places the order with the earlier address and card
        statement: Ordering again places the order at once with the earlier address and card.
        scenarios:
          - The cart already holds an item | The customer orders again | An order is placed and the cart is untouched
    fires: [Reorder from past orders]
    quiet: [Reorder the columns by dragging]
