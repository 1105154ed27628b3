topic: Choosing a date range
for: feature
in: [brief]
process: true
when: [date-range|time-range, custom date|period, filter ... by date]
unless: [booking|book|reserve|reservation|leave|holiday|vacation]
concerns:
  - id: default
    impact: high
    answered: [default]
    gap: It doesn't say which dates are shown at first.
    subject: Which dates are shown at first
    question: Which period is shown before anyone picks one?
    why: Most people never change it, so it becomes the figure that everyone quotes.
    options:
      - text: The last 30 days
        recommended: it is always a full period
        statement: The period shown at first is the last 30 days.
        scenarios:
          - Nobody has picked a period | The page is opened | The last 30 days are shown
      - text: This month so far
        statement: The period shown at first is the current month so far.
        scenarios:
          - Nobody has picked a period | The page is opened | The current month is shown
      - text: Everything
        statement: No period is applied until someone picks one.
        scenarios:
          - Nobody has picked a period | The page is opened | Everything is shown
    fires: [Add a date range picker to the analytics page]
    quiet: [Show the date of each order]

  - id: zone
    point: time-zone
    impact: high
    answered: [time-zone|timezone|utc]
    gap: It doesn't say whose midnight ends a day.
    subject: Whose midnight ends a day
    question: "Whose midnight starts and ends a day: the viewer's or the company's?"
    why: Two colleagues in different countries would get different totals for the same dates.
    options:
      - text: The company's, for everyone
        recommended: everyone gets the same numbers
        statement: Date ranges include both end days, in the company's time zone.
        scenarios:
          - Two people are in different time zones | They pick the same dates | They see the same results
      - text: The viewer's
        statement: Date ranges include both end days, in the viewer's time zone.
        scenarios:
          - Two people are in different time zones | They pick the same dates | Their results may differ
    fires: [Add a date range picker to the analytics page]
    quiet: [Show the date of each order]
