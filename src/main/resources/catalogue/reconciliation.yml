topic: Matching payments to records
for: feature
in: [brief]
process: true
when:
  - reconcile|reconciliation
  - match ... payment|transaction ... to|with|against ... invoice|bill|order|receipt
  - three-way match
  - match ... invoice|bill ... to|with|against ... purchase-order|po|delivery|payment
unless: [react|kubernetes|controller]
needs: [bank|payment|transaction|invoice|bill|ledger|statement|payout|card|account|receipt|order]
concerns:
  - id: sure
    impact: high
    answered: [manual*|confirm*|suggest]
    gap: It doesn't say when a match is made without a person.
    subject: When a match is made without a person
    question: When may a match be made without a person confirming it?
    why: A wrong match marks the wrong thing as settled.
    options:
      - text: When amount and reference both agree; the rest are suggested
        recommended: routine ones need no work
        statement: A match is made automatically only when amount and reference agree; others are suggested.
        scenarios:
          - The amount agrees and there is no reference | Matching runs | The match is suggested
      - text: "Never: each is confirmed"
        statement: Every match is confirmed by a person.
        scenarios:
          - The amount agrees and there is no reference | Matching runs | It waits for confirmation, like every other
    fires: [Reconcile bank transactions against invoices]
    quiet: [Match mentors with students]

  - id: uneven
    impact: high
    answered: [partial|split|tolerance]
    gap: It doesn't say how uneven amounts are matched.
    subject: How uneven amounts are matched
    question: What if one payment covers several items, or falls a little short because of fees?
    why: These cases take most of the time in reconciling.
    options:
      - text: It can be split, and a small gap written off
        recommended: every real payment can be settled
        statement: A payment can be split across items, and a person can write off the remainder.
        scenarios:
          - A payment is slightly short | It is matched | The gap can be written off or left open
      - text: Only exact one-to-one matches; the rest stay open
        statement: Only equal amounts are matched, one to one.
        scenarios:
          - A payment is slightly short | It is matched | It stays unmatched
    fires: [Reconcile bank transactions against invoices]
    quiet: [Match mentors with students]
