topic: Commission and service fees
for: feature
in: [brief, app]
when:
  - take|charge|deduct|keep ... commission|cut & seller|sale|booking|transaction|vendor|order
  - platform|service|booking|transaction|processing|convenience|marketplace fee
  - surcharge
unless: [affiliate|sales-rep|salesperson]
concerns:
  - id: base
    impact: high
    answered: [flat|fixed|subtotal]
    gap: It doesn't say what a fee is worked out on.
    subject: What a fee is worked out on
    question: Is the fee worked out on the price alone, or on the total with tax and extras, before or after discounts?
    why: The same percentage gives different sums.
    options:
      - text: The price after discounts, without tax or extras
        recommended: nobody pays a fee on tax
        statement: The fee is worked out on the price after discounts, without tax or extras.
        scenarios:
          - A sale has a discount and tax | The fee is worked out | Tax is left out
      - text: The whole amount paid
        statement: The fee is worked out on the whole amount paid.
        scenarios:
          - A sale has a discount and tax | The fee is worked out | Tax is included
    fires: [Take a 10% commission on each sale]
    quiet: [Work out each sales rep's commission]

  - id: refund
    impact: high
    gap: It doesn't say whether a fee is refunded.
    subject: Whether a fee is refunded
    question: When a sale is refunded, is the fee given back too?
    why: Card costs are not returned to you.
    options:
      - text: Yes, in proportion
        recommended: nobody pays for a sale that didn't stand
        statement: A refund returns the fee in proportion.
        scenarios:
          - A sale carried a fee | It is refunded in full | The fee is returned
      - text: No, it is kept
        statement: The fee is kept when a sale is refunded.
        scenarios:
          - A sale carried a fee | It is refunded in full | The fee is kept
    fires: [Take a 10% commission on each sale]
    quiet: [Work out each sales rep's commission]
