topic: Repeat deliveries
for: feature
in: [brief, app]
when:
  - subscribe-and-save|subscribe-save|auto-ship|autoship|auto-replenish*
  - repeat|recurring|regular delivery
  - subscription box
  - next box|shipment
  - delivery frequency
  - change|swap ... next delivery|order
  - how often ... delivery|box & subscri*
unless: [skip|pause]
concerns:
  - id: cutoff
    impact: high
    point: changes-until
    gap: It doesn't say until when the next delivery can be changed.
    subject: Until when the next delivery can be changed
    question: Until when can the next delivery be changed, and are people reminded first?
    why: An unwanted parcel comes back at your cost.
    options:
      - text: Until it is charged, with a reminder 3 days before
        recommended: nobody gets what they don't want
        statement: The next delivery can be changed until it is charged, and a reminder goes 3 days before.
        scenarios:
          - The next delivery is charged in three days | The day comes | A reminder is sent
      - text: Until it is charged, with no reminder
        statement: The next delivery can be changed until it is charged, and no reminder is sent.
        scenarios:
          - The next delivery is charged in three days | The day comes | Nothing is sent
    fires: [Offer subscribe and save]
    quiet: [Skip the next box]

  - id: sold-out
    impact: high
    unless: [frequency|often]
    gap: It doesn't say what happens when a repeat item is unavailable.
    subject: What happens when a repeat item is unavailable
    question: What happens when an item is out of stock on the day of a repeat delivery?
    why: Nobody is there to choose something else.
    options:
      - text: It is left out and not charged, and they are told
        recommended: they pay only for what they chose
        statement: An unavailable item is left out of a repeat delivery and not charged, and the customer is told.
        scenarios:
          - An item is out of stock | Its delivery is due | It is left out
      - text: The delivery waits for it
        statement: A repeat delivery waits until all its items are in stock.
        scenarios:
          - An item is out of stock | Its delivery is due | The delivery is delayed
    fires: [Offer subscribe and save]
    quiet: [Skip the next box]

  - id: price
    impact: high
    unless: [swap|change|frequency]
    gap: It doesn't say which price a repeat delivery costs.
    subject: Which price a repeat delivery costs
    question: Does each delivery cost that day's price, or the price when they subscribed?
    why: Prices change over a long subscription.
    options:
      - text: That day's price, with notice of rises
        recommended: margins hold
        statement: Each repeat delivery costs the current price, and rises are announced beforehand.
        scenarios:
          - An item's price has risen | The next delivery is charged | The new price is charged after notice
      - text: The price when they subscribed
        statement: Each repeat delivery costs the price at subscription.
        scenarios:
          - An item's price has risen | The next delivery is charged | The old price is charged
    fires: [Offer subscribe and save]
    quiet: [Skip the next box]

  - id: once
    impact: high
    when: [swap|change]
    unless: [frequency|often]
    gap: It doesn't say whether a change applies to one delivery.
    subject: Whether a change applies to one delivery
    question: Does a change apply to the next delivery only, or to all later ones too?
    why: People try something once and forget.
    options:
      - text: They choose, with next only as the default
        recommended: nothing lasting happens by accident
        statement: A change applies to the next delivery only, unless the customer applies it to all.
        scenarios:
          - A customer changes their next delivery | The one after falls due | It is as before
      - text: To all later ones
        statement: A change applies to all later deliveries.
        scenarios:
          - A customer changes their next delivery | The one after falls due | It has the change
    fires: [Let subscribers swap products in their next box]
    quiet: [Skip the next box]

  - id: next
    impact: high
    when: [frequency|often]
    gap: It doesn't say what a new frequency does to the next delivery.
    subject: What a new frequency does to the next delivery
    question: When the frequency changes, does the next delivery keep its date?
    why: Counting from the last one could make it due today.
    options:
      - text: Yes, the new frequency starts after it
        recommended: nothing is sent or charged by surprise
        statement: A new frequency starts after the next delivery.
        scenarios:
          - A delivery is due next week | The frequency is changed | It still comes next week
      - text: No, it is counted from the last delivery
        statement: A new frequency is counted from the last delivery, and the new date is shown first.
        scenarios:
          - A delivery is due next week | The frequency is changed | Its date changes
    fires: [Let subscribers change the delivery frequency]
    quiet: [Skip the next box]
