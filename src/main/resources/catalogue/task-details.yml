topic: Priorities, dates and parts of tasks
for: feature
in: [brief]
process: true
when:
  - priority|due-date|deadline|estimate on|to|for ... task|card|issue|todo|to-do
  - task|card priority|due-date|estimate
  - checklist in|inside|to|within|on ... task|card
  - milestone & project|task|roadmap
  - percent|percentage|% complete|done|completion
  - project progress|health
  - move ... task|card|issue to|between ... project|board|workspace
unless: [remind|reminder|sort|filter|gantt]
concerns:
  - id: time
    when: [due-date|deadline]
    impact: high
    answered: [time]
    gap: It doesn't say whether a due date has a time.
    subject: Whether a due date has a time
    question: Is it only a day, or can it have a time too?
    why: A time brings time zones with it, and changes when something is late.
    options:
      - text: A day, with an optional time
        recommended: most tasks need only a day
        statement: A due date is a day with an optional time; without one, the task is late when the day ends.
        scenarios:
          - A task is due today | Noon passes | It is late only if an earlier time was set
      - text: Only a day
        statement: A due date is a day, and the task is late when that day ends.
        scenarios:
          - A task is due today | Noon passes | It is not late
    fires: [Add due dates to tasks]
    quiet: [Sort tasks by title]

  - id: late
    when: [due-date|deadline|milestone]
    impact: high
    answered: [overdue|notify]
    gap: It doesn't say what happens when a task is late.
    subject: What happens when a task is late
    question: What happens when the date passes?
    why: A date that nothing reacts to is soon ignored.
    options:
      - text: It is marked late and its owner is told once
        recommended: it is noticed without nagging
        statement: Something past its date is marked late, and its owner is told once.
        scenarios:
          - A task is open | Its date passes | It is marked and the owner is told
      - text: It is only marked late
        statement: Something past its date is marked late, and nobody is told.
        scenarios:
          - A task is open | Its date passes | It is marked
    fires: [Add due dates to tasks]
    quiet: [Sort tasks by title]

  - id: levels
    when: [priority]
    impact: high
    answered: [high|low|p1]
    gap: It doesn't say which priority levels there are.
    subject: Which priority levels there are
    question: Are the priority levels fixed, or can each team define its own?
    why: Own levels can't be compared across projects.
    options:
      - text: "Fixed: urgent, high, normal and low"
        recommended: everyone means the same by them
        statement: A task's priority is urgent, high, normal or low, and starts as normal.
        scenarios:
          - A task is open | Its priority is set | Four levels are offered
      - text: Each team defines its own
        statement: Each team defines its own priority levels.
        scenarios:
          - A task is open | Its priority is set | The team's levels are offered
    fires: [Let users set a priority on tasks]
    quiet: [Sort tasks by title]

  - id: effect
    when: [priority]
    impact: high
    answered: [order|notify]
    gap: It doesn't say what a priority changes.
    subject: What a priority changes
    question: Does a high priority change anything, such as the order of lists or who is told?
    why: If it is only a label, soon everything is urgent.
    options:
      - text: Lists put it first
        recommended: the important work is seen first
        statement: Task lists are ordered by priority unless someone sorts them otherwise.
        scenarios:
          - A task is low in a list | It is made urgent | It moves to the top
      - text: It is only a label to filter by
        statement: Priority is shown and can be filtered by, and changes nothing else.
        scenarios:
          - A task is low in a list | It is made urgent | It stays in place
    fires: [Let users set a priority on tasks]
    quiet: [Sort tasks by title]

  - id: items
    when: [checklist]
    impact: high
    answered: [assign]
    gap: It doesn't say what a checklist item can have.
    subject: What a checklist item can have
    question: Are checklist items plain ticks, or can each have its own person and date?
    why: With those they are subtasks, and must show in people's own lists.
    options:
      - text: Plain ticks
        recommended: they stay quick
        statement: A checklist item has only a text and a tick.
        scenarios:
          - A task has a checklist | Someone adds an item | Only a text is asked for
      - text: Each can have a person and a date
        statement: A checklist item can have its own assignee and due date.
        scenarios:
          - A task has a checklist | Someone adds an item | A person and date can be set
    fires: [Add checklists inside tasks]
    quiet: [Sort tasks by title]

  - id: unticked
    when: [checklist]
    impact: high
    answered: [before|until]
    gap: It doesn't say whether unticked items stop completion.
    subject: Whether unticked items stop completion
    question: Can the task be completed while items are unticked?
    why: It decides whether the list is a memory aid or a control.
    options:
      - text: Yes, after a warning
        recommended: items that no longer apply don't block it
        statement: A task with unticked items can be completed after a warning.
        scenarios:
          - An item is unticked | The task is completed | A warning is shown
      - text: "No"
        statement: A task cannot be completed while items are unticked.
        scenarios:
          - An item is unticked | The task is completed | It is refused
    fires: [Add checklists inside tasks]
    quiet: [Sort tasks by title]

  - id: reached
    when: [milestone]
    impact: high
    answered: [automatic*|manual*]
    gap: It doesn't say when a milestone is reached.
    subject: When a milestone is reached
    question: Is a milestone reached when its tasks are done, or when someone says so?
    why: The first needs tasks to be tied to milestones.
    options:
      - text: When all its tasks are done
        recommended: it can't drift from the work
        statement: Tasks can be tied to a milestone, which is reached when they are all done.
        scenarios:
          - All its tasks are done | The milestone is shown | It is reached
      - text: When its owner marks it
        statement: A milestone is reached when its owner marks it.
        scenarios:
          - All its tasks are done | The milestone is shown | It is still open
    fires: [Add milestones to projects]
    quiet: [Sort tasks by title]

  - id: progress
    when: [percent|percentage|%|progress|health]
    impact: high
    answered: [based-on]
    gap: It doesn't say how project progress is worked out.
    subject: How project progress is worked out
    question: Is progress the share of tasks done, weighted by their size, or the owner's own judgement?
    why: Nine small tasks out of ten can be half the work.
    options:
      - text: The share of tasks done
        recommended: it needs no estimates
        statement: Progress is the share of tasks done, leaving out cancelled ones.
        scenarios:
          - Nine small tasks are done and one large is open | Progress is shown | It is 90%
      - text: Weighted by estimates
        statement: Progress is the share of estimated effort that is done.
        scenarios:
          - Nine small tasks are done and one large is open | Progress is shown | It reflects the estimates
      - text: The owner enters it
        statement: Progress is entered by the project's owner.
        scenarios:
          - Nine small tasks are done and one large is open | Progress is shown | It is what the owner entered
    fires: [Show percent complete for each project]
    quiet: [Sort tasks by title]

  - id: misfit
    when: [move]
    impact: high
    answered: [map]
    gap: It doesn't say what a moved task loses.
    subject: What a moved task loses
    question: What happens to a status, field or assignee that the other project doesn't have?
    why: They would be dropped without anyone noticing.
    options:
      - text: The person is shown them and picks replacements
        recommended: nothing is lost unseen
        statement: Moving a task shows what doesn't fit the new project and asks for replacements.
        scenarios:
          - A task has a status that the other project lacks | It is moved | A replacement is asked for
      - text: They are reset to that project's defaults
        statement: Whatever doesn't fit the new project is reset to its defaults.
        scenarios:
          - A task has a status that the other project lacks | It is moved | It gets the default status
    fires: [Allow moving a task to another project]
    quiet: [Sort tasks by title]

  - id: along
    when: [move]
    impact: high
    answered: [subtask|comment]
    gap: It doesn't say what moves along with a task.
    subject: What moves along with a task
    question: Do its subtasks, comments and logged time move with it?
    why: Moved hours change what each project has cost.
    options:
      - text: Yes, except time already logged
        recommended: past reports stay right
        statement: A moved task takes its subtasks and comments, and time already logged stays with the old project.
        scenarios:
          - A task has subtasks and logged time | It is moved | The logged time stays behind
      - text: Yes, everything
        statement: A moved task takes its subtasks, comments and logged time.
        scenarios:
          - A task has subtasks and logged time | It is moved | Everything moves
    fires: [Allow moving a task to another project]
    quiet: [Sort tasks by title]
