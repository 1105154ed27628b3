topic: Splitting a payment
for: feature
in: [brief, app]
when:
  - split ... bill|payment|fare|check|cost|tab & friend|between|among|people|guest|diner|group|card|rider|table
  - split-payment
  - pay with two|multiple|several card|payment-method
concerns:
  - id: shares
    impact: high
    answered: [equal*|even*|by-item]
    gap: It doesn't say how a payment is divided.
    subject: How a payment is divided
    question: How are the shares worked out?
    why: Splitting by item needs each line, tax and tip assigned to someone.
    options:
      - text: Equally, with the amounts adjustable
        recommended: it covers most cases
        statement: A payment is split equally by default, and the amounts can be adjusted to add up to the total.
        scenarios:
          - A total is to be split | The shares are set | Equal shares are offered
      - text: Each pays for chosen items
        statement: A payment is split by item, with tax and fees shared in proportion.
        scenarios:
          - A total is to be split | The shares are set | Items are assigned to payers
    fires: [Split the bill between friends]
    quiet: [Split the screen between two chats]

  - id: unpaid
    impact: high
    point: payment-failure
    gap: It doesn't say what happens when one share isn't paid.
    subject: What happens when one share isn't paid
    question: What happens if one share is never paid or is declined?
    why: The rest may already have been charged.
    options:
      - text: Whoever started it covers the rest
        recommended: the purchase goes ahead
        statement: Whoever started a split payment owes any unpaid share.
        scenarios:
          - All shares but one are paid | The last is declined | They are asked for the rest
      - text: The purchase is cancelled and the others refunded
        statement: A split payment with an unpaid share is cancelled and the paid shares are refunded.
        scenarios:
          - All shares but one are paid | The last is declined | The others are refunded
    fires: [Split the bill between friends]
    quiet: [Split the screen between two chats]
