topic: Reports and dashboards
when:
  - generate|create|run|build|produce|view|see|get|receive ... =report|=reports
  - need|want|add a|an ... =report
  - need|want =reports
  - sales|usage|financial|summary|revenue|activity|custom|progress|<frequency> report
  - analytics|sales|reporting|metrics|kpi|usage|statistics dashboard
  - add|build|create|need|want a dashboard
  - dashboard show|with|of
  - view|see|show ... statistics|analytics|stats|kpi
  - <frequency> summary|breakdown|overview of sales|revenue|orders|usage|costs|spending
unless:
  - bug|crash|error|abuse|incident|expense|coverage|test|lab|medical|police report
  - to|can|should|i report
  - report a|an|the|inappropriate|abuse|spam
  - export|print|share|delete|download ... report|dashboard
  - to|on|in|from the|my|our dashboard|report
  - version of ... report
  - edit|write|fill-in|submit|file ... report
  - change|edit to ... report
  - drill-down|drill-into|report-builder
  - schedule ... report
  - email|send|deliver ... report|dashboard|kpi & <frequency>|every|each|schedule
  - date-range|time-range
  - customise|customize|personalise|personalize|rearrange|configure ... dashboard
  - custom|customisable|customizable|configurable dashboard
  - report|dashboard builder
  - build|create ... own report|dashboard
  - dashboard widget
  - widget ... dashboard
  - forecast
  - department|project|team|cost-centre|cost-center budget
  - budget vs|versus|against actual
  - track|compare ... against ... budget
  - budget for|per ... department|project|team
  - template
  - <frequency> active user
  - feature usage|adoption
  - churn|retention|conversion rate
  - long-running export|import|job|task|report|operation
  - progress ... export|import|job
  - run|process|generate ... export|import|report ... in-the-background|asynchronously
  - background|async|asynchronous export|import|report
  - auto-refresh|autorefresh
  - dashboard|table|list|board|report ... refresh|update automatically|live|in-real-time
  - real-time|realtime|live dashboard
  - tv|wallboard|kiosk mode
  - aged|ageing|aging receivable|payable|debtor|creditor|report
  - accounts-receivable|accounts-payable report|ageing|aging
noun: report
concerns:
  - id: sale
    for: feature
    in: [brief]
    when: [=sales|revenue]
    unless: [pipeline|forecast|activity]
    impact: high
    answered: [booked|invoiced|paid|closed-won|recognised|recognized]
    gap: It doesn't say what counts as a sale in the figures.
    subject: What counts as a sale in the figures
    question: "When does a sale count in the figures: when it is agreed, invoiced or paid?"
    why: Each gives a different total, and people will compare it with finance's.
    options:
      - text: When it is agreed, less refunds and without tax
        recommended: it shows how selling is going now
        statement: A sale counts on the day it is agreed, without tax and less refunds.
        scenarios:
          - An order was placed in March and paid in April | The figures are shown | It counts in March
      - text: When it is invoiced
        statement: A sale counts on the day it is invoiced, without tax and less credit notes.
        scenarios:
          - An order was placed in March and paid in April | The figures are shown | It counts in the month of its invoice
      - text: When it is paid
        statement: A sale counts on the day it is paid, without tax and less refunds.
        scenarios:
          - An order was placed in March and paid in April | The figures are shown | It counts in April
    fires: [Show a weekly sales dashboard to regional managers]
    quiet: [Build a usage dashboard]

  - id: own-area
    point: who-sees
    for: feature
    in: [brief]
    when: [manager|lead|head|rep|supervisor]
    impact: high
    answered: [their own|team|region|store|department, all region|team|store]
    gap: It doesn't say whose figures a manager sees.
    subject: Whose figures a manager sees
    question: Does each manager see only their own area's figures, or everyone's?
    why: Comparing motivates, but exposes other people's results.
    options:
      - text: Their own in detail, and the company total
        recommended: they can compare without seeing colleagues' details
        statement: A manager sees their own area in detail, and the company total.
        scenarios:
          - A manager runs one area | They open the figures | Other areas are not broken out
      - text: Only their own
        statement: A manager sees only their own area's figures.
        scenarios:
          - A manager runs one area | They open the figures | Only their area is shown
      - text: Everyone's
        statement: A manager sees the figures of every area.
        scenarios:
          - A manager runs one area | They open the figures | All areas are shown
    fires: [Show a weekly sales dashboard to regional managers]
    quiet: [Build a usage dashboard]

  - id: comparison
    for: feature
    in: [brief]
    when: [weekly|monthly|quarterly|kpi]
    impact: high
    answered: [compar*|versus|vs|target|against]
    gap: It doesn't say what the figures are compared with.
    subject: What the figures are compared with
    question: What should each period's figures be compared with?
    why: A number alone doesn't show whether things are going well, and targets must be entered by someone.
    options:
      - text: The period before
        recommended: it needs no further data
        statement: Each figure is shown beside that of the period before.
        scenarios:
          - A period has ended | Its figures are shown | The previous period is shown beside them
      - text: The same period last year
        statement: Each figure is shown beside that of the same period last year.
        scenarios:
          - A period has ended | Its figures are shown | Last year's are shown beside them
      - text: A target that someone enters
        statement: Each figure is shown beside a target entered for that period.
        scenarios:
          - A period has ended | Its figures are shown | The targets are shown beside them
    fires: [Show a weekly sales dashboard to regional managers]
    quiet: [Build a usage dashboard]

  - id: figures
    impact: high
    type: underspecified
    answered: [by|per|breakdown|trend|over-time|total|list|number-of|how-many|count|average]
    gap: It doesn't say how much detail the figures give.
    subject: What the figures show
    question: What should people be able to tell from the figures?
    why: Totals, trends and line-by-line detail are different things to build.
    options:
      - text: The totals, and how they compare with the period before
        recommended: it shows at a glance whether things are getting better
        statement: The figures show totals for the period beside those of the period before.
        scenarios:
          - Two periods have data | <A user> views the figures | Each total is shown beside the earlier one
      - text: The totals, and the individual entries behind each
        statement: Each total can be opened to list the entries behind it.
        scenarios:
          - A total is shown | <A user> opens it | The entries listed add up to it
      - text: Just the totals
        statement: The figures show totals only.
        scenarios:
          - There is data | <A user> views the figures | Only totals are shown
    fires: [We need a sales report]
    quiet:
      - A sales report by region
      - Let people report a comment
      - I want to unpublish a report
      - Surveyors edit reports on site and everyone sees changes to a report

  - id: period
    impact: high
    answered:
      - <frequency>|date-range|period|today|ytd|year-to-date|all-time
      - last|past|this|per|each|by ... <time-unit>
    gap: It doesn't say what period the figures cover.
    subject: The period covered
    question: What period do the figures cover?
    why: The same figure tells a different story for a week and for a year.
    options:
      - text: Any dates people pick, starting with the last 30 days
        recommended: it serves both a quick look and a review
        statement: The figures cover the last 30 days unless the person picks other dates.
        scenarios:
          - No dates are picked | <A user> views the figures | They cover the last 30 days
      - text: One calendar month at a time
        statement: The figures cover one calendar month at a time.
        scenarios:
          - March is picked | <A user> views the figures | They cover 1 to 31 March
      - text: Everything so far
        statement: The figures cover all data to date.
        scenarios:
          - Some data is years old | <A user> views the figures | It is counted
    fires: [We need a sales report]
    quiet: [We need a monthly sales report]

  - id: audience
    impact: high
    point: who-sees
    answered: [<role>|permission|everyone|public, my|their|own, email|send ... to]
    gap: It doesn't say who can see which figures.
    subject: Whose data the figures include
    question: Who can see the figures?
    why: Totals can reveal money or performance details that people can't otherwise see.
    options:
      - text: Everyone, counting only data they may already see
        recommended: nothing new is revealed
        statement: Each person's figures count only the data they are allowed to see.
        scenarios:
          - Someone cannot see some entries | They view the figures | Those entries are not counted
      - text: Only managers and admins, counting everything
        statement: Only managers and admins can see the figures, which count all data.
        scenarios:
          - Someone is neither | They try to view the figures | It is refused
      - text: Everyone, counting everything
        statement: Everyone who is signed in sees the same figures, which count all data.
        scenarios:
          - Two people have different rights | Both view the figures | They see the same numbers
    fires: [We need a sales report]
    quiet: [Managers need a sales report]

  - id: freshness
    impact: high
    point: freshness
    when: [dashboard|analytics|statistics|stats]
    answered: [<frequency>|live|refresh, every ... <time-unit>]
    gap: It doesn't say how up to date the figures must be.
    subject: How fresh the figures are
    question: How up to date must the figures be?
    why: Up-to-the-minute figures cost much more to provide.
    options:
      - text: Up to an hour old is fine
        recommended: it is fresh enough for most decisions
        statement: The figures are at most an hour old and show when they were last updated.
        scenarios:
          - Something changed over an hour ago | <A user> views the figures | It is counted and the update time is shown
      - text: Up to the minute
        statement: The figures reflect a change within a minute.
        scenarios:
          - The figures are open | Something changes | They update within a minute
      - text: As of last night
        statement: The figures are updated once each night.
        scenarios:
          - Something changed today | <A user> views the figures | It is not counted until tomorrow
    fires: [Build an analytics dashboard]
    quiet: [Build a real-time analytics dashboard]
