topic: Prices that vary with time
for: feature
in: [brief, app]
when:
  - surge|dynamic|peak|off-peak|seasonal|weekend|demand-based pricing|price|rate
  - different|higher|lower =prices|=rates ... weekend|season|holiday|peak|day|time
  - nightly rate|price
unless: [overtime|payroll|employee|error]
concerns:
  - id: overlap
    impact: high
    gap: It doesn't say which price rule wins.
    subject: Which price rule wins
    question: When two price rules apply at once, such as a weekend in high season, which wins?
    why: The same dates would give different totals.
    options:
      - text: The more specific one
        recommended: the price is always one that someone set
        statement: The most specific price rule applies, with single dates beating seasons and seasons beating weekdays.
        scenarios:
          - Two rules cover one date | It is priced | The more specific rule applies
      - text: They add up
        statement: Price rules that overlap add up.
        scenarios:
          - Two rules cover one date | It is priced | Both apply
    fires: [Let hosts set different prices for weekends]
    quiet: [Pay employees a weekend rate]

  - id: locked
    impact: high
    point: existing-items
    gap: It doesn't say when a varying price is fixed.
    subject: When a varying price is fixed
    question: If the price changes after someone has been quoted or has booked, which do they pay?
    why: A total that moves at the last step breaks trust.
    options:
      - text: The quoted price, held for 10 minutes; bookings never change
        recommended: what they see is what they pay
        statement: A quoted price is held for 10 minutes, and confirmed bookings keep their price.
        scenarios:
          - Someone was quoted a price | It rises while they pay | They pay the quoted price
      - text: The price on confirming; bookings never change
        statement: The price at confirmation applies, and confirmed bookings keep their price.
        scenarios:
          - Someone was quoted a price | It rises while they pay | They are shown the new price
    fires: [Let hosts set different prices for weekends]
    quiet: [Pay employees a weekend rate]

  - id: ceiling
    impact: high
    when: [surge|dynamic|demand-based]
    gap: It doesn't say how high an automatic price can go.
    subject: How high an automatic price can go
    question: Is there a floor and a ceiling on the price?
    why: An unbounded price in an emergency makes the news.
    options:
      - text: Yes, set by staff
        recommended: surprises are bounded
        statement: Automatic prices stay within a floor and ceiling that staff set.
        scenarios:
          - Demand is extreme | The price is worked out | It stops at the ceiling
      - text: "No"
        statement: Automatic prices have no floor or ceiling.
        scenarios:
          - Demand is extreme | The price is worked out | It keeps rising
    fires: [Add surge pricing]
    quiet: [Pay employees a weekend rate]
