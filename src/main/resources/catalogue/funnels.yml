topic: Funnels
for: feature
in: [brief]
process: true
when: [funnel of|chart|view|report, show|see|view ... funnel, pipeline ... by stage]
concerns:
  - id: meaning
    impact: high
    answered: [conversion|current]
    gap: It doesn't say what a funnel counts.
    subject: What a funnel counts
    question: Does it show what is at each stage now, or how many of those that started got that far?
    why: They look alike, and only the second gives conversion rates.
    options:
      - text: How many of those that started got that far
        recommended: it shows where they drop out
        statement: The funnel counts, of those that started in the period, how many reached each stage.
        scenarios:
          - Something has passed three stages | The funnel is shown | It counts in all three
      - text: What is at each stage now
        statement: The funnel counts what is at each stage now.
        scenarios:
          - Something has passed three stages | The funnel is shown | It counts only in the third
    fires: [Show a funnel of deals by stage]
    quiet: [Funnel all requests to one inbox]

  - id: skipped
    impact: high
    answered: [skip]
    gap: It doesn't say how a funnel treats skipped stages.
    subject: How a funnel treats skipped stages
    question: Does something that skipped a stage count as having passed it?
    why: Otherwise a later stage can be bigger than an earlier one.
    options:
      - text: "Yes"
        recommended: the funnel only narrows
        statement: Whatever reaches a stage counts as having passed the earlier ones.
        scenarios:
          - Something jumped from the first stage to the third | The funnel is shown | It counts in the second too
      - text: "No"
        statement: A stage counts only what was actually in it.
        scenarios:
          - Something jumped from the first stage to the third | The funnel is shown | It is missing from the second
    fires: [Show a funnel of deals by stage]
    quiet: [Funnel all requests to one inbox]
