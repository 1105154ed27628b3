topic: Tasks that wait for others
for: feature
in: [brief]
process: true
when:
  - task|project|ticket|issue dependency
  - dependency between ... task|project|ticket
  - task|ticket|issue ... blocked-by|depend-on
  - mark ... task|ticket|issue ... block
  - =tasks ... =blocked
concerns:
  - id: enforced
    impact: high
    answered: [prevent|until|warn]
    gap: It doesn't say whether a dependency stops work.
    subject: Whether a dependency stops work
    question: Can a task be started or finished while the one it waits for is still open?
    why: A hard stop keeps order, but real work often overlaps.
    options:
      - text: Yes, after a warning
        recommended: the plan never blocks real work
        statement: A task that waits for an open one can be started or finished after a warning.
        scenarios:
          - A task waits for an open one | Someone completes it | They are warned and can go on
      - text: "No"
        statement: A task cannot be started or finished while one that it waits for is open.
        scenarios:
          - A task waits for an open one | Someone completes it | It is refused
    fires: [Add task dependencies]
    quiet: [Update our npm dependencies]

  - id: slipping
    point: task-dependencies.slipping
    impact: high
    answered: [shift|reschedul*]
    gap: It doesn't say whether dates follow a delay.
    subject: Whether dates follow a delay
    question: When a task slips, do the dates of those waiting for it move too?
    why: Moving them keeps the plan true, but changes other people's deadlines.
    options:
      - text: Only after the person confirms
        recommended: no deadline changes unnoticed
        statement: Dates of waiting tasks move only after the person who made the change confirms.
        scenarios:
          - A task waits for another | The earlier one slips past its start | Moving the later task is offered
      - text: Yes, automatically
        statement: Dates of waiting tasks move automatically by the same amount.
        scenarios:
          - A task waits for another | The earlier one slips past its start | The later task moves
      - text: No, the clash is only flagged
        statement: Dates of waiting tasks stay, and the clash is flagged.
        scenarios:
          - A task waits for another | The earlier one slips past its start | The clash is flagged
    fires: [Add task dependencies]
    quiet: [Update our npm dependencies]
