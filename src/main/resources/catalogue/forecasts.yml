topic: Forecasts
for: feature
in: [brief]
process: true
when:
  - sales|revenue|pipeline|cash-flow|cashflow|demand forecast
  - forecast ... sales|revenue|pipeline|cash|demand
  - weighted pipeline
concerns:
  - id: basis
    impact: high
    answered: [based-on|weighted|probability|historical]
    gap: It doesn't say what a forecast is based on.
    subject: What a forecast is based on
    question: Is the forecast built from what is in progress now, from past trends, or from people's own estimates?
    why: They give very different numbers and need different data.
    options:
      - text: What is in progress, weighted by its likelihood
        recommended: each figure can be traced
        statement: The forecast sums what is in progress, weighted by its likelihood.
        scenarios:
          - A period lies ahead | Its forecast is shown | It is the weighted sum
      - text: Past trends
        statement: The forecast extends the trend of the past 24 months.
        scenarios:
          - A period lies ahead | Its forecast is shown | It follows the trend
      - text: People's own estimates
        statement: The forecast sums the estimates that people enter.
        scenarios:
          - A period lies ahead | Its forecast is shown | It is the sum of the estimates
    fires: [Add a sales forecast]
    quiet: [Show the weather forecast]

  - id: snapshots
    impact: high
    answered: [snapshot|accuracy]
    gap: It doesn't say whether past forecasts are kept.
    subject: Whether past forecasts are kept
    question: Are earlier forecasts kept, to compare with what really happened?
    why: They can't be rebuilt afterwards.
    options:
      - text: Yes, one a week
        recommended: you learn how far to trust it
        statement: The forecast is saved weekly and can be compared with the outcome.
        scenarios:
          - A period has ended | Someone asks what was forecast | Each week's forecast is shown
      - text: No, only the current one
        statement: Only the current forecast is kept.
        scenarios:
          - A period has ended | Someone asks what was forecast | It is not available
    fires: [Add a sales forecast]
    quiet: [Show the weather forecast]
