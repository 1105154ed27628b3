topic: Saved cards
for: feature
in: [brief, app]
when:
  - save|store|remember ... card|payment-method|payment-details & pay*|checkout|credit|debit|shopper|customer|purchase|next-time
  - card on file
  - update|change|remove|delete|manage ... credit-card|payment-method|payment-details|billing-details|card-details
  - one-click|1-click|one-tap checkout|purchase|buy*
  - default payment-method
  - card ... expire & customer|pay*|subscriber|credit|user
unless: [gift|loyalty|business|kanban card]
concerns:
  - id: consent
    impact: high
    when: [save|store|remember|file]
    gap: It doesn't say whether a card is saved by default.
    subject: Whether a card is saved by default
    question: Is a card saved only when the customer ticks a box, or every time they pay?
    why: Card schemes and privacy law expect consent.
    options:
      - text: Only when they choose to
        recommended: consent is clear
        statement: A card is saved only when the customer chooses to save it.
        scenarios:
          - A customer pays with a new card | They tick nothing | The card is not saved
      - text: Every time, with a notice and a way to remove it
        statement: Every card used is saved, with a notice and a way to remove it.
        scenarios:
          - A customer pays with a new card | They tick nothing | The card is saved
    fires: [Let shoppers save their card for next time]
    quiet: [Save the kanban card as a template]

  - id: recheck
    impact: high
    when: [save|store|remember|one-click|1-click|one-tap]
    gap: It doesn't say what is asked before a saved card is used.
    subject: What is asked before a saved card is used
    question: Must the customer confirm anything when they pay with a saved card?
    why: Whoever gets into the account can otherwise spend on it.
    options:
      - text: Its security code, on a new device or address
        recommended: repeat purchases stay quick
        statement: A saved card needs its security code on a new device or for a new address.
        scenarios:
          - A card is saved | It is used for a delivery to a new address | The security code is asked for
      - text: Nothing, unless the bank asks
        statement: A saved card is charged without further checks unless the bank asks.
        scenarios:
          - A card is saved | It is used for a delivery to a new address | It is charged
    fires: [Let shoppers save their card for next time]
    quiet: [Save the kanban card as a template]

  - id: in-use
    impact: high
    when: [remove|delete|manage|update|change]
    gap: It doesn't say what happens when a card in use is removed.
    subject: What happens when a card in use is removed
    question: Can someone remove their only card while a subscription or open order depends on it?
    why: The next charge would fail.
    options:
      - text: Only after adding another
        recommended: no charge fails unexpectedly
        statement: A card that a coming charge depends on can be removed only after another is added.
        scenarios:
          - A card pays for something still to be charged | The customer removes it | They are asked for another card
      - text: Yes, after a warning
        statement: Any saved card can be removed, after a warning about coming charges.
        scenarios:
          - A card pays for something still to be charged | The customer removes it | It is removed after a warning
    fires: [Let customers update their payment method]
    quiet: [Save the kanban card as a template]

  - id: overdue
    impact: high
    when: [update|change|manage|expire]
    gap: It doesn't say whether a new card pays what is overdue.
    subject: Whether a new card pays what is overdue
    question: When a new card is added, is anything overdue charged to it at once?
    why: People often update a card because a payment failed.
    options:
      - text: Yes, after showing the amount
        recommended: service is restored straight away
        statement: An overdue amount is shown and charged when a new card is added.
        scenarios:
          - A payment is overdue | The customer adds a new card | The amount is shown and charged
      - text: No, at the next scheduled attempt
        statement: A new card is first charged at the next scheduled attempt.
        scenarios:
          - A payment is overdue | The customer adds a new card | Nothing is charged yet
    fires: [Let customers update their payment method]
    quiet: [Save the kanban card as a template]
