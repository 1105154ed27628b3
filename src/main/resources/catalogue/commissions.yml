topic: Sales commission
for: feature
in: [brief]
process: true
when:
  - calculate|track|compute|show|see|pay ... =commission|=commissions & rep|sales|salespeople|agent|deal
  - commission plan|statement
concerns:
  - id: earned
    impact: high
    answered: [paid|signed|closed]
    gap: It doesn't say when commission is earned.
    subject: When commission is earned
    question: Is commission earned when the deal is signed, or when the customer pays?
    why: It decides who bears the loss if the customer never pays.
    options:
      - text: When the customer pays; refunds are taken back
        recommended: it is paid from real money
        statement: Commission is earned on payment, and is taken back on a refund.
        scenarios:
          - A deal is signed and unpaid | Commission is worked out | None is earned yet
      - text: When the deal is signed
        statement: Commission is earned when the deal is signed.
        scenarios:
          - A deal is signed and unpaid | Commission is worked out | It is earned
    fires: [Calculate commissions for sales reps]
    quiet: [Commission a new logo]

  - id: rate
    impact: high
    answered: [tier*|flat|<number>]
    gap: It doesn't say how the commission rate is set.
    subject: How the commission rate is set
    question: Is it one percentage, or does it rise with results or differ by product?
    why: Tiers and exceptions are most of the work.
    options:
      - text: One percentage for each person
        recommended: people can check it themselves
        statement: Each person has one commission rate, and a change applies only to later sales.
        scenarios:
          - Someone has passed their target | They make another sale | The same rate applies
      - text: It rises past a target
        statement: The commission rate rises for sales beyond a person's target.
        scenarios:
          - Someone has passed their target | They make another sale | The higher rate applies
    fires: [Calculate commissions for sales reps]
    quiet: [Commission a new logo]
