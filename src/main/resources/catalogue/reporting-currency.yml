topic: Totals across currencies
for: feature
in: [brief]
process: true
when:
  - reporting|base|home currency
  - convert ... amount|total|revenue|value|deal ... usd|eur|gbp|currency & report|dashboard|total|pipeline
concerns:
  - id: rate
    impact: high
    answered: [rate]
    gap: It doesn't say which exchange rate reports use.
    subject: Which exchange rate reports use
    question: "Which rate is used: the one on each transaction's date, or today's?"
    why: With today's, last year's totals change every day.
    options:
      - text: The rate on each transaction's date
        recommended: past figures stay put
        statement: Reports convert each amount at the rate of its own date.
        scenarios:
          - A sale was made last year in another currency | The report is run | Last year's rate is used
      - text: Today's rate
        statement: Reports convert all amounts at today's rate.
        scenarios:
          - A sale was made last year in another currency | The report is run | Today's rate is used
      - text: A rate that finance sets for each month
        statement: Reports convert amounts at the rate that finance set for their month.
        scenarios:
          - A sale was made last year in another currency | The report is run | That month's set rate is used
    fires: [Convert all amounts to USD in reports]
    quiet: [Show prices in euros]
