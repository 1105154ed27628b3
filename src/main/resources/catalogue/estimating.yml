topic: Estimates on work
for: feature
in: [brief]
process: true
when: [story-point, effort|time estimate & task|issue|ticket|card]
concerns:
  - id: scale
    impact: high
    answered: [fibonacci|t-shirt]
    gap: It doesn't say which estimates can be given.
    subject: Which estimates can be given
    question: Can any number be entered, or only values from a fixed scale?
    why: A scale ends arguments about 6 or 7, but teams use different ones.
    options:
      - text: A scale that each team picks
        recommended: each team keeps its habit
        statement: Estimates come from a scale that each team picks.
        scenarios:
          - Someone estimates a task | They enter 7 | It is accepted only if it is on their scale
      - text: Any number
        statement: An estimate can be any positive number.
        scenarios:
          - Someone estimates a task | They enter 7 | It is accepted
    fires: [Add story points to issues]
    quiet: [Award loyalty points]

  - id: parent
    impact: high
    answered: [subtask|roll-up]
    gap: It doesn't say how estimates add up.
    subject: How estimates add up
    question: Is a parent's estimate the sum of its subtasks, or its own figure?
    why: Counting both doubles the total.
    options:
      - text: The sum, once its subtasks have estimates
        recommended: nothing is counted twice
        statement: A task whose subtasks have estimates takes their sum.
        scenarios:
          - A task and its subtasks have estimates | Totals are shown | The subtasks are counted once
      - text: Its own; subtasks aren't counted
        statement: Only top-level tasks count in estimate totals.
        scenarios:
          - A task and its subtasks have estimates | Totals are shown | Only the parent is counted
    fires: [Add story points to issues]
    quiet: [Award loyalty points]
