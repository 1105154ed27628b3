topic: Following a refund
for: feature
in: [brief, app]
when:
  - refund status|notification|confirmation|tracking
  - refund ... processed|issued|completed & told|notify|email|know|see|notification
  - track ... refund
unless: [tax refund]
concerns:
  - id: moment
    impact: high
    gap: It doesn't say when a refund counts as made.
    subject: When a refund counts as made
    question: Is the customer told when we send the refund, or when it reaches them?
    why: Banks take days, and people write in when the money isn't there.
    options:
      - text: When we send it, with how long banks take
        recommended: arrival can rarely be known
        statement: The customer is told when a refund is sent, with the amount and how long banks take.
        scenarios:
          - A refund was sent today | The bank has not paid it yet | They are told to allow some days
      - text: When the payment provider confirms it
        statement: The customer is told when the payment provider confirms a refund.
        scenarios:
          - A refund was sent today | The bank has not paid it yet | Nothing is sent yet
    fires: [Tell customers when their refund has been processed]
    quiet: [Track the tax refund]

  - id: less
    impact: high
    gap: It doesn't say how a reduced refund is explained.
    subject: How a reduced refund is explained
    question: If the refund is less than they paid, or is refused, are they told why?
    why: An unexplained shortfall becomes a dispute.
    options:
      - text: Yes, line by line
        recommended: it heads off queries
        statement: A reduced or refused refund is explained line by line.
        scenarios:
          - Postage was deducted | The customer is told | They see the deduction
      - text: No, only the amount
        statement: The customer is told only the amount refunded.
        scenarios:
          - Postage was deducted | The customer is told | They see one figure
    fires: [Tell customers when their refund has been processed]
    quiet: [Track the tax refund]
