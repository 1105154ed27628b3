topic: Sprints
for: feature
in: [brief]
process: true
when: [=sprints|burndown|burn-down, sprint planning|board|report|backlog|velocity, plan|start|close|create a sprint]
unless: [run|race|athlete]
concerns:
  - id: unfinished
    impact: high
    answered: [roll-over|carry-over|unfinished]
    gap: It doesn't say what happens to unfinished sprint work.
    subject: What happens to unfinished sprint work
    question: What happens to unfinished work when a sprint ends?
    why: Rolling it over silently hides that the plan was missed.
    options:
      - text: "Whoever closes it picks: next sprint or backlog"
        recommended: the team decides
        statement: Whoever closes a sprint moves its open work to the next sprint or the backlog, and it counts as not done.
        scenarios:
          - A sprint has open work | It is closed | They are asked where it goes
      - text: It moves to the next sprint by itself
        statement: Open work moves to the next sprint automatically.
        scenarios:
          - A sprint has open work | It is closed | It is in the next sprint
    fires: [Add sprints and a burndown chart]
    quiet: [Finish the export in this sprint]

  - id: unit
    impact: high
    answered: [points|=hours]
    gap: It doesn't say what sprint progress is counted in.
    subject: What sprint progress is counted in
    question: Is progress counted in points, hours or number of tasks?
    why: The first two need an estimate on everything.
    options:
      - text: Story points
        recommended: most teams plan that way
        statement: Sprint progress is counted in story points, and work added after the start is shown apart.
        scenarios:
          - A task is finished | Progress is shown | It moves by the task's points
      - text: Hours
        statement: Sprint progress is counted in estimated hours.
        scenarios:
          - A task is finished | Progress is shown | It moves by the task's hours
      - text: Number of tasks
        statement: Sprint progress is counted in tasks.
        scenarios:
          - A task is finished | Progress is shown | It moves by one
    fires: [Add sprints and a burndown chart]
    quiet: [Finish the export in this sprint]
