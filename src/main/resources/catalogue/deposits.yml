topic: Deposits and part payments
for: feature
in: [brief, app]
when:
  - require|take|collect|pay|charge|request ... deposit|down-payment|prepayment
  - security|booking|damage deposit
  - partial payment
  - pay part of
unless: [direct|bank deposit, dataset|repository|archive|cheque|check]
concerns:
  - id: back
    impact: high
    when: [deposit|down-payment|prepayment]
    unless: [security|damage]
    answered: [refundable|non-refundable]
    gap: It doesn't say whether a deposit is returned.
    subject: Whether a deposit is returned
    question: When does the customer get the deposit back?
    why: It is the point of taking one.
    options:
      - text: If they cancel before a cut-off that staff set
        recommended: it deters only late cancellations
        statement: A deposit is refunded on cancelling before a cut-off that staff set, or if the business cancels.
        scenarios:
          - A deposit is paid | The customer cancels a week ahead | It is refunded if before the cut-off
      - text: Only if the business cancels
        statement: A deposit is refunded only if the business cancels.
        scenarios:
          - A deposit is paid | The customer cancels a week ahead | It is kept
    fires: [Take a deposit when booking]
    quiet: [Deposit a dataset in the archive]

  - id: rest
    impact: high
    point: charge-time
    unless: [security|damage]
    gap: It doesn't say how the rest is collected.
    subject: How the rest is collected
    question: How is the rest of the money collected?
    why: Charging it later needs a saved card and consent.
    options:
      - text: The customer is asked to pay it by a due date
        recommended: no card has to be kept
        statement: The customer is asked to pay the balance by its due date, and staff see what is unpaid.
        scenarios:
          - Part has been paid | The rest falls due | They are asked to pay
      - text: It is charged to the same card
        statement: The balance is charged to the same card when due.
        scenarios:
          - Part has been paid | The rest falls due | The card is charged
    fires: [Take a deposit when booking]
    quiet: [Deposit a dataset in the archive]

  - id: amount
    impact: high
    answered: [<number>|percent*|%]
    gap: It doesn't say how much is paid up front.
    subject: How much is paid up front
    question: Who decides how much is paid up front?
    why: A fixed sum and a percentage suit different prices.
    options:
      - text: Staff set a sum or percentage
        recommended: it fits cheap and dear purchases
        statement: Staff set the first payment as a sum or a percentage.
        scenarios:
          - A purchase costs 200 | The first payment is worked out | Staff's figure is asked for
      - text: The customer, above a minimum
        statement: The customer chooses the first payment, above a minimum.
        scenarios:
          - A purchase costs 200 | The first payment is worked out | They choose an amount
    fires: [Take a deposit when booking]
    quiet: [Deposit a dataset in the archive]

  - id: hold
    impact: high
    when: [security|damage]
    gap: It doesn't say how a security deposit is taken.
    subject: How a security deposit is taken
    question: Is the security deposit only held on the card, or charged and refunded later?
    why: Card holds lapse after about a week.
    options:
      - text: Charged, and refunded unless a claim is made
        recommended: it works for any length
        statement: A security deposit is charged, and refunded after the end unless a claim is made.
        scenarios:
          - A rental lasts two weeks | The deposit is taken | It is charged
      - text: Held on the card
        statement: A security deposit is held on the card, and the hold is renewed as needed.
        scenarios:
          - A rental lasts two weeks | The deposit is taken | A hold is placed
    fires: [Require a security deposit for rentals]
    quiet: [Deposit a dataset in the archive]
