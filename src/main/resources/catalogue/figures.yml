topic: Figures and charts
for: feature
in: [brief]
process: true
when:
  - chart|graph|plot|trend of ... ... over-time|by|per
  - add|show|see|display|plot|need|want ... chart|graph|heatmap & over-time|by|per|trend
  - average|median|mean time|duration|age|value|size
  - break-down|breakdown|split|group ... revenue|sales|spend|cost|hours|usage|ticket|order ... by
  - breakdown of
  - month-over-month|year-over-year|week-over-week|yoy
  - compare ... month|week|quarter|year|period ... last|previous|prior
  - win|close rate
  - cycle|lead|resolution time & show|report|track|measure
  - report|summary of|on ... by|per
  - revenue|=sales|spend|cost|=signups|=orders by|per day|week|month|quarter|region|product|rep|team
unless: [org-chart|gantt|burndown|size-chart|seating|patient]
concerns:
  - id: running
    when: [over-time|trend|compare|month|week|year|yoy]
    impact: high
    answered: [to-date|complete]
    gap: It doesn't say how an unfinished period is shown.
    subject: How an unfinished period is shown
    question: How is the current, unfinished period treated?
    why: Beside complete ones it always looks like a fall.
    options:
      - text: Marked as partial, and compared with the same days before
        recommended: like is compared with like
        statement: The current period is marked as partial and is compared with the same days of the earlier one.
        scenarios:
          - It is the tenth of the month | The figures are shown | Ten days are compared with ten
      - text: Left out until it is complete
        statement: Only complete periods are shown.
        scenarios:
          - It is the tenth of the month | The figures are shown | The current month is not shown
    fires: [Add a chart of signups over time]
    quiet: [Add a size chart]

  - id: step
    when: [over-time|trend]
    impact: high
    answered: [<frequency>, per|by day|week|month]
    gap: It doesn't say what steps a trend is shown in.
    subject: What steps a trend is shown in
    question: Is it shown by day, week or month, and how far back?
    why: Days are noisy, and months hide what just changed.
    options:
      - text: People choose; at first, by week for a year
        recommended: it suits both close and long views
        statement: People choose day, week or month; at first the chart shows a year by week.
        scenarios:
          - Two years of data exist | The chart is opened | A year is shown by week
      - text: By month, for the last 12
        statement: The chart shows the last 12 months, by month.
        scenarios:
          - Two years of data exist | The chart is opened | Twelve months are shown
    fires: [Add a chart of signups over time]
    quiet: [Add a size chart]

  - id: open
    when: [average|median|mean|cycle|resolution|lead & time|duration, win|close rate]
    impact: high
    answered: [=open|completed]
    gap: It doesn't say whether unfinished cases count in an average.
    subject: Whether unfinished cases count in an average
    question: Do cases that are still open count, or only finished ones?
    why: Leaving them out hides the slowest.
    options:
      - text: Only those finished in the period; open ones are counted beside it
        recommended: the figure is stable and hides nothing
        statement: The figure covers cases finished in the period, with the number still open beside it.
        scenarios:
          - A case has been open for a year | The figure is worked out | It is counted only as open
      - text: Open ones too, as they stand today
        statement: The figure includes open cases as they stand today.
        scenarios:
          - A case has been open for a year | The figure is worked out | It affects the figure
    fires: [Show average time to close per rep]
    quiet: [Add a size chart]

  - id: clock
    when: [average|median|mean|cycle|resolution|lead & time|duration]
    impact: high
    answered: [business|working|calendar hour|day]
    gap: It doesn't say which time counts in a duration.
    subject: Which time counts in a duration
    question: Does the time include nights, weekends and time spent waiting on someone else?
    why: Friday evening to Monday morning is either one hour or sixty.
    options:
      - text: Yes, all elapsed time
        recommended: it is what the customer experiences
        statement: Durations are measured in elapsed time.
        scenarios:
          - A case ran over a weekend | The figure is worked out | The weekend counts
      - text: No, only working hours on our side
        statement: Durations count only working hours, less time spent waiting on others.
        scenarios:
          - A case ran over a weekend | The figure is worked out | The weekend doesn't count
    fires: [Show average time to close per rep]
    quiet: [Add a size chart]

  - id: moved
    when: [by|per ... rep|region|team|owner|department|territory|category|agent|segment]
    impact: high
    answered: [at-the-time]
    gap: It doesn't say where a record counts after it changes group.
    subject: Where a record counts after it changes group
    question: If something moves to another owner, region or category, do its past figures move with it?
    why: If they do, last year's numbers change after the fact.
    options:
      - text: No, they stay where they were at the time
        recommended: past reports stay the same
        statement: Figures count under the group that applied at the time.
        scenarios:
          - A customer moved to another group today | Last year's figures are shown | They are under the old group
      - text: Yes, everything follows today's grouping
        statement: Figures count under the group that applies today.
        scenarios:
          - A customer moved to another group today | Last year's figures are shown | They are under the new group
    fires: [Break down revenue by product and region]
    quiet: [Add a size chart]

  - id: revenue
    point: reports.sale
    when: [revenue, =sales by|per|over|trend|figure|total, of|down =sales]
    impact: high
    answered: [booked|invoiced|paid]
    gap: It doesn't say what revenue means in the figures.
    subject: What revenue means in the figures
    question: Is revenue counted when it is ordered, invoiced or paid?
    why: Each gives a different total, and people will compare it with finance's.
    options:
      - text: When ordered, less refunds and without tax
        recommended: it shows how selling is going now
        statement: Revenue counts on the day of the order, without tax and less refunds.
        scenarios:
          - An order was placed in March and paid in April | The figures are shown | It counts in March
      - text: When invoiced
        statement: Revenue counts on the day of the invoice, without tax and less credit notes.
        scenarios:
          - An order was placed in March and paid in April | The figures are shown | It counts in the month of its invoice
      - text: When paid
        statement: Revenue counts on the day of payment, without tax and less refunds.
        scenarios:
          - An order was placed in March and paid in April | The figures are shown | It counts in April
    fires: [Break down revenue by product and region]
    quiet: [Add a size chart]

  - id: base
    when: [compare ... month, month-over-month]
    impact: high
    answered: [average|total]
    gap: It doesn't say what a month is compared on.
    subject: What a month is compared on
    question: "Months differ in length and in weekends: are plain totals compared, or daily averages?"
    why: February would lose to January every year.
    options:
      - text: Plain totals, with the change in percent
        recommended: they match other reports
        statement: Periods are compared by their totals, with the change in percent.
        scenarios:
          - A 28-day month follows a 31-day one | They are compared | The totals are compared
      - text: Daily averages
        statement: Periods are compared by their daily averages.
        scenarios:
          - A 28-day month follows a 31-day one | They are compared | The daily averages are compared
    fires: [Compare this month to last month]
    quiet: [Add a size chart]
