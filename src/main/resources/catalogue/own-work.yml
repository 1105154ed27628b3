topic: A list of one's own work
for: feature
in: [brief]
process: true
when:
  - my-tasks|my-work page|view|list|tab
  - all ... my|their =tasks ... across|one-place
  - =tasks assigned to me & see|view|list|page
concerns:
  - id: mine
    impact: high
    answered: [assigned]
    gap: It doesn't say which tasks count as one's own.
    subject: Which tasks count as one's own
    question: Does it list only tasks assigned to the person, or also those they created, follow or must approve?
    why: The more it lists, the less it says what to do next.
    options:
      - text: Assigned to them or waiting for their approval
        recommended: it holds what they must act on
        statement: A person's list holds open tasks assigned to them or waiting for their approval.
        scenarios:
          - Someone created a task for a colleague | They open their list | It is not listed
      - text: Also those they created or follow, shown apart
        statement: A person's list also holds tasks they created or follow, in a separate section.
        scenarios:
          - Someone created a task for a colleague | They open their list | It is listed apart
    fires: [Add a "my tasks" page across all projects]
    quiet: [Add a tasks page to each project]

  - id: order
    point: result-order
    impact: high
    answered: [by]
    gap: It doesn't say how one's own tasks are ordered.
    subject: How one's own tasks are ordered
    question: Is it grouped by when things are due, or by project?
    why: Each project has its own idea of priority.
    options:
      - text: By due date, overdue first
        recommended: it shows what is next
        statement: A person's tasks are grouped by due date, with overdue ones first and undated ones last.
        scenarios:
          - Someone has tasks in several projects | They open their list | Overdue tasks come first
      - text: By project
        statement: A person's tasks are grouped by project.
        scenarios:
          - Someone has tasks in several projects | They open their list | Each project has a section
    fires: [Add a "my tasks" page across all projects]
    quiet: [Add a tasks page to each project]
