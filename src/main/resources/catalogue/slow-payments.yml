topic: Payments that arrive later
for: feature
in: [brief, app]
when:
  - pay ... bank-transfer|wire|ach|sepa|direct-debit|cheque|=cash
  - pay by|on invoice
  - accept|support|add|offer|allow ... bank-transfer|ach|sepa|direct-debit|wire-transfer|cash-on-delivery
  - cash-on-delivery
  - net-30|net-60
  - payment =terms
unless: [payout|salary|supplier]
concerns:
  - id: release
    impact: high
    unless: [cash|cash-on-delivery|net-30|net-60|=terms|invoice]
    gap: It doesn't say whether the customer is served before the money arrives.
    subject: Whether the customer is served before the money arrives
    question: Does the customer get what they bought straight away, or only once the money has arrived?
    why: These payments take days and can still fail.
    options:
      - text: Once the money has arrived
        recommended: nothing is given away unpaid
        statement: A purchase is reserved, and released once its payment has arrived.
        scenarios:
          - A customer has ordered | The money has not arrived | It is reserved but not released
      - text: Straight away
        statement: A purchase is released before its payment has arrived.
        scenarios:
          - A customer has ordered | The money has not arrived | It is released
    fires: [Let customers pay by bank transfer]
    quiet: [Transfer a ticket to a friend]

  - id: who
    impact: high
    when: [cash|cash-on-delivery|net-30|net-60|=terms|invoice]
    gap: It doesn't say who may pay after ordering.
    subject: Who may pay after ordering
    question: Can every customer pay this way, or only those that staff have approved?
    why: It amounts to giving credit.
    options:
      - text: Anyone, up to an amount that staff set
        recommended: losses are bounded
        statement: Paying after ordering is offered up to an amount that staff set.
        scenarios:
          - A new customer has a large order | They choose how to pay | It is not offered above the limit
      - text: Only approved customers
        statement: Paying after ordering is offered only to customers that staff have approved.
        scenarios:
          - A new customer has a large order | They choose how to pay | It is not offered
    fires: [Offer cash on delivery]
    quiet: [Transfer a ticket to a friend]

  - id: never
    impact: high
    point: payment-failure
    gap: It doesn't say what happens when the money never comes.
    subject: What happens when the money never comes
    question: What happens if the money never arrives, or the amount is wrong?
    why: Someone has to notice and act.
    options:
      - text: The customer is reminded and staff decide
        recommended: honest slips are not punished
        statement: A late or wrong payment prompts a reminder to the customer and is listed for staff.
        scenarios:
          - A payment is 7 days late | Payments are checked | It is listed for staff
      - text: The purchase is cancelled after 7 days
        statement: A purchase is cancelled when its full payment is 7 days late.
        scenarios:
          - A payment is 7 days late | Payments are checked | It is cancelled
    fires: [Let customers pay by bank transfer]
    quiet: [Transfer a ticket to a friend]
