topic: Dashboards and reports that people build
for: feature
in: [brief]
process: true
when:
  - customise|customize|personalise|personalize|rearrange|configure ... dashboard
  - custom|customisable|customizable|configurable dashboard
  - report|dashboard builder
  - build|create ... own report|dashboard
  - dashboard widget
  - widget ... dashboard
concerns:
  - id: freedom
    impact: high
    answered: [predefined|ready-made|any-field|sql]
    gap: It doesn't say how freely people build dashboards and reports.
    subject: How freely people build dashboards and reports
    question: Do people pick from ready-made charts, or define their own from any field?
    why: The first takes days to build, the second months.
    options:
      - text: Ready-made charts that they can filter and arrange
        recommended: it meets most needs at a fraction of the work
        statement: People pick, filter and arrange ready-made charts.
        scenarios:
          - Someone wants a new chart | They add one | They choose from a list
      - text: Their own, from any field
        statement: People define their own charts from any field that they may see.
        scenarios:
          - Someone wants a new chart | They add one | They choose the fields and the grouping
    fires: [Let users build their own dashboards]
    quiet: [Show revenue on the dashboard]

  - id: shared
    unless: [reorder|rearrange|resize]
    point: who-sees
    impact: high
    answered: [private|personal]
    gap: It doesn't say whose data a shared dashboard shows.
    subject: Whose data a shared dashboard shows
    question: If someone shares what they built, do others see the author's data or only what they may see themselves?
    why: Sharing could otherwise get round access rules.
    options:
      - text: Only what they may see themselves
        recommended: nothing leaks
        statement: A shared dashboard or report shows each viewer only the data they may see.
        scenarios:
          - A viewer may see less than the author | They open it | Their figures cover only their own data
      - text: The author's data
        statement: A shared dashboard or report shows what its author may see.
        scenarios:
          - A viewer may see less than the author | They open it | They see the author's figures
      - text: It can't be shared
        statement: A dashboard or report that someone builds is theirs alone.
        scenarios:
          - A viewer may see less than the author | They open it | It is not available
    fires: [Let users build their own dashboards]
    quiet: [Show revenue on the dashboard]
