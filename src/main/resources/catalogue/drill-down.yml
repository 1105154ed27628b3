topic: From a total to its records
for: feature
in: [brief]
process: true
when: [drill-down|drilldown|drill-into|drill-through, click ... chart|bar|number|total ... ... underlying|behind|breakdown]
concerns:
  - id: hidden
    impact: high
    answered: [permission|access]
    gap: It doesn't say what a drill-down shows of restricted records.
    subject: What a drill-down shows of restricted records
    question: If a total includes records that the viewer may not open, what does the detail show?
    why: Either the list doesn't add up to the total, or it reveals them.
    options:
      - text: Those they may see, and one line for the rest
        recommended: it adds up and leaks nothing
        statement: A drill-down lists the records the viewer may see and sums up the rest in one line.
        scenarios:
          - A total includes restricted records | Someone drills into it | The rest appear as one line
      - text: Everything in the total
        statement: A drill-down lists every record in the total, whatever the viewer's access.
        scenarios:
          - A total includes restricted records | Someone drills into it | All are listed
    fires: [Let users drill down from the chart into the underlying records]
    quiet: [Add a chart of orders]

  - id: depth
    impact: high
    answered: [record|row|transaction|order|breakdown]
    gap: It doesn't say where a drill-down leads.
    subject: Where a drill-down leads
    question: Does a click go straight to the single records, or first to a finer breakdown?
    why: Each level in between has to be defined for each chart.
    options:
      - text: Straight to the records
        recommended: it answers why the number is what it is
        statement: Clicking a value lists the records behind it, with the same filters.
        scenarios:
          - A chart is shown | Someone clicks a value | The records are listed
      - text: First to a finer breakdown
        statement: Clicking a value shows a finer breakdown, and the last level lists the records.
        scenarios:
          - A chart is shown | Someone clicks a value | A finer breakdown is shown
    fires: [Add drill-down to the revenue chart]
    quiet: [Add a chart of orders]
