topic: Timelines of work
for: feature
in: [brief]
process: true
when: [gantt, timeline|roadmap view & project|task|epic|milestone|plan]
concerns:
  - id: editing
    impact: high
    answered: [drag|read-only]
    gap: It doesn't say whether the timeline can be edited.
    subject: Whether the timeline can be edited
    question: Can people change dates by dragging the bars, or is it only for looking?
    why: Dragging makes it a planning tool, and several times the work.
    options:
      - text: They can drag to change dates
        recommended: people plan where they see the plan
        statement: People who may edit a task can change its dates by dragging it on the timeline.
        scenarios:
          - A task is on the timeline | Someone drags it | Its dates change
      - text: Only for looking
        statement: The timeline is read-only.
        scenarios:
          - A task is on the timeline | Someone drags it | Nothing changes
    fires: [Add a Gantt chart view to projects]
    quiet: [Add a bar chart to projects]

  - id: undated
    impact: high
    answered: [undated|unscheduled]
    gap: It doesn't say where tasks without dates go on the timeline.
    subject: Where tasks without dates go on the timeline
    question: How are tasks shown that have no start date, or no dates at all?
    why: Most tasks have only a due date, and the chart could be nearly empty.
    options:
      - text: As a one-day bar, or in a list beside the chart
        recommended: nothing is lost from view
        statement: A task with only a due date is a one-day bar, and one without dates is listed beside the timeline.
        scenarios:
          - One task has only a due date and one has none | The timeline is opened | One is a short bar and the other is listed
      - text: They are left out
        statement: Tasks without both dates are left off the timeline.
        scenarios:
          - One task has only a due date and one has none | The timeline is opened | Neither is shown
    fires: [Add a Gantt chart view to projects]
    quiet: [Add a bar chart to projects]
