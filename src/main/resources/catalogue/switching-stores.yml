topic: Choosing a branch
for: feature
in: [brief]
when: [switch|change|choose|select|set ... store|branch|restaurant|outlet & app|customer|shopper|user|preferred|home|local]
unless: [git|data|app-store|key|state|store-credit|pickup|hours|manager]
concerns:
  - id: cart
    impact: high
    gap: It doesn't say what switching branch does to the cart.
    subject: What switching branch does to the cart
    question: What happens to the cart when the new store has different prices or lacks an item?
    why: Ranges and prices differ by branch.
    options:
      - text: It is kept and repriced, with changes pointed out
        recommended: nothing is lost silently
        statement: On switching store the cart is kept and repriced, and changes are pointed out.
        scenarios:
          - The cart holds an item that the new store lacks | The shopper switches | The item is marked unavailable
      - text: It is emptied, after a warning
        statement: Switching store empties the cart after a warning.
        scenarios:
          - The cart holds an item that the new store lacks | The shopper switches | They are warned
    fires: [Let users switch stores in the app]
    quiet: [Let users switch the git branch]

  - id: kept
    impact: high
    gap: It doesn't say whether the chosen branch is remembered.
    subject: Whether the chosen branch is remembered
    question: Is the chosen store remembered, or picked from their location each time?
    why: People order from the wrong branch when it changes silently.
    options:
      - text: Remembered until they change it
        recommended: it never changes by surprise
        statement: The chosen store is remembered until changed.
        scenarios:
          - Someone chose a store | They come back from elsewhere | It is the same store
      - text: The nearest is picked each time
        statement: The nearest store is picked on each visit.
        scenarios:
          - Someone chose a store | They come back from elsewhere | The nearest is picked
    fires: [Let users switch stores in the app]
    quiet: [Let users switch the git branch]
