topic: Kinds of refund
for: feature
in: [brief, app]
when: [partial* refund, refund ... part|shipping|item, refund ... store-credit|credit|wallet, automatic* refund, refund automatic*]
unless: [tax refund]
concerns:
  - id: amount
    impact: high
    when: [partial*|part|item|shipping]
    gap: It doesn't say how a partial refund is worked out.
    subject: How a partial refund is worked out
    question: Is a partial refund made by picking items, or by typing any amount?
    why: Picking items gets tax and discounts right, but goodwill needs a free amount.
    options:
      - text: Either, never above what is left to refund
        recommended: it covers returns and goodwill
        statement: A partial refund is made by items, net of their discount, or by amount, and never exceeds what is left.
        scenarios:
          - An order had a discount | Part of it is refunded | Staff pick items or type an amount
      - text: Only by picking items
        statement: A partial refund is made by picking items, net of their discount.
        scenarios:
          - An order had a discount | Part of it is refunded | Staff pick items
    fires: [Allow partial refunds]
    quiet: [Show the refund policy]

  - id: choice
    impact: high
    point: mechanics-changing.old-way
    when: [store-credit|credit|wallet]
    gap: It doesn't say whether credit can be refused.
    subject: Whether credit can be refused
    question: Can the customer insist on their money instead of credit?
    why: For faulty goods and online returns, the law often says so.
    options:
      - text: Yes, credit is only offered
        recommended: it is lawful everywhere
        statement: The customer chooses between credit and a refund to the original payment.
        scenarios:
          - A refund is due | The customer doesn't want credit | They get their money
      - text: Only where the law requires it
        statement: Refunds are given as credit unless the law requires money.
        scenarios:
          - A refund is due | The customer doesn't want credit | They get credit unless the law says otherwise
    fires: [Refund to store credit]
    quiet: [Show the refund policy]

  - id: bounced
    impact: high
    when: [automatic*]
    gap: It doesn't say what happens when a refund fails.
    subject: What happens when a refund fails
    question: What happens when a refund can't be paid, say to a closed card?
    why: With nobody watching, the customer just never gets it.
    options:
      - text: Staff are alerted and contact the customer
        recommended: the money still gets there
        statement: A failed refund alerts staff, who contact the customer.
        scenarios:
          - The card is closed | The refund is attempted | Staff are alerted
      - text: It becomes account credit
        statement: A failed refund becomes account credit, and the customer is told.
        scenarios:
          - The card is closed | The refund is attempted | Credit is added
    fires: [Issue automatic refunds]
    quiet: [Show the refund policy]
