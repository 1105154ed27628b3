topic: Tasks and projects
when:
  - to-do|todo list|app|item
  - task|project management|manager|tracker|tracking
  - task list|board
  - kanban|subtask|sub-task
  - recurring|repeating task|to-do|chore
  - create|assign|manage|track|organize|organise|prioritize|prioritise ... =tasks
  - assign a task
  - manage|track ... =projects
  - mark ... task ... done|complete
unless:
  - background|cron|async|gradle|celery|scheduled-task|thread|worker|cpu|windows|ansible|pipeline
  - kanban view|board
  - board view
  - drag ... card|task|deal|ticket ... between|across
  - round-robin
  - auto-assign|auto-assignment
  - automatically assign|route|distribute ... lead|task|case|request|work|deal|account
  - assign|route|distribute ... lead|task|case|request|deal ... ... automatically
  - lead routing|assignment|distribution
  - route|assign ... =leads ... ... by|based-on
  - department|project|team|cost-centre|cost-center budget
  - budget vs|versus|against actual
  - track|compare ... against ... budget
  - budget for|per ... department|project|team
  - template
  - track|log ... time|hours
  - time-tracking
  - move ... task to|between
  - project progress|health
  - my-tasks|my-work page|view|list|tab
  - all ... my|their =tasks ... across|one-place
  - =tasks assigned to me & see|view|list|page
noun: task
concerns:
  - id: sharing
    for: product
    impact: high
    answered: [team|assign|personal|my|collaborat*|colleague|shared|own]
    gap: It doesn't say whether tasks are personal or shared.
    subject: Who works on tasks
    question: Are tasks for one person, or shared by a team?
    why: Sharing brings assigning, and rules about who sees what.
    options:
      - text: Shared in projects, each task with one owner
        recommended: it is always clear whose job it is
        statement: Tasks belong to projects whose members all see them, and each task has at most one owner.
        scenarios:
          - A project has two members | One assigns a task to the other | Both see it with its owner
      - text: Personal; each person sees only their own
        statement: Each person's tasks are visible only to them.
        scenarios:
          - Someone added a task | Another person signs in | They do not see it
    fires: [I need a task management app]
    quiet: [I need a personal to-do list app]

  - id: stages
    impact: high
    when: [management|manager|tracker|track|manage|kanban|board|status|progress|app]
    answered: [in-progress|custom|column|workflow|done|complete]
    gap: It doesn't say which stages a task goes through.
    subject: Stages of a task
    question: Which stages does a task go through?
    why: The stages decide what a board or a progress figure can show.
    options:
      - text: To do, in progress and done
        recommended: it shows what is moving with nothing to set up
        statement: A task is to do, in progress or done, and can be moved back.
        scenarios:
          - A task is done | Someone reopens it | It is to do again
      - text: Just open or done
        statement: A task is either open or done.
        scenarios:
          - A task is open | Someone ticks it | It is done
      - text: Each project sets its own stages
        statement: Each project defines the stages of its tasks.
        scenarios:
          - A project added a Review stage | A task is moved there | It shows as in Review
    fires: [Track tasks from start to finish]
    quiet: [Track tasks from open to done, Manage background tasks]

  - id: details
    for: product
    point: record-details
    impact: high
    answered: [due-date|priority|estimate|dependency]
    gap: It doesn't say what is recorded for each task.
    subject: What a task holds
    question: What needs to be recorded for each task?
    why: More detail allows better planning, but makes adding a task slower.
    options:
      - text: A title, with optional notes, due date and priority
        recommended: adding a task takes seconds
        statement: A task needs only a title, and can have notes, a due date and a priority.
        section: inputs
        scenarios:
          - Someone typed only a title | They save it | The task is created
      - text: Those, plus estimates and which tasks it waits for
        statement: A task has a title, notes, due date, priority, an estimate and the tasks it waits for.
        section: inputs
        scenarios:
          - A task waits for another | Someone opens it | It shows what it is waiting for
    fires: [Build a tool to manage tasks]
    quiet: [Build a tool to manage tasks with due dates]

  - id: parent
    impact: high
    when: [subtask|sub-task]
    answered: [parent & complete|done|close]
    gap: It doesn't say whether a task can be finished while its subtasks are open.
    subject: Finishing a task with open subtasks
    question: Can a task be marked done while its subtasks are still open?
    why: Open work could disappear from view.
    options:
      - text: Yes, after a warning; they are closed too
        recommended: nothing is closed unnoticed
        statement: Finishing a task with open subtasks asks for confirmation and then finishes them too.
        section: edge_cases
        scenarios:
          - A task has an open subtask | Someone finishes it and confirms | Both are done
      - text: No, they must be finished first
        statement: A task cannot be finished while it has open subtasks.
        section: edge_cases
        scenarios:
          - A task has an open subtask | Someone tries to finish it | It is refused
    fires: [Add subtasks]
    quiet: [Complete the parent when all subtasks are done]

  - id: repeating
    impact: high
    when: [recurring|repeating]
    answered: [after ... complete|completion|done, fixed]
    gap: It doesn't say when the next copy of a repeating task is due.
    subject: When a repeating task comes back
    question: If a weekly task is finished three days late, when is the next one due?
    why: Some tasks belong to fixed days, while others only need a gap between them.
    options:
      - text: On its usual day
        recommended: the schedule never drifts
        statement: A repeating task keeps its schedule however late it is finished.
        scenarios:
          - A Monday task is finished on Thursday | The next one is created | It is due on Monday
      - text: A week after it was finished
        statement: A repeating task is next due one interval after it was finished.
        scenarios:
          - A weekly task is finished on Thursday | The next one is created | It is due next Thursday
    fires: [Support recurring tasks]
    quiet: [Add recurring tasks that come back after completion]

  - id: owners
    for: feature
    impact: high
    when: [assign]
    answered: [multiple|several|one|single|more-than]
    gap: It doesn't say whether a task can be assigned to several people.
    subject: Owners of a task
    question: Can a task be assigned to more than one person?
    why: With several owners, it must be clear who can call it finished.
    options:
      - text: No, one person at a time
        recommended: it is always clear whose job it is
        statement: A task is assigned to at most one person at a time.
        scenarios:
          - A task has an owner | It is assigned to someone else | Only the new person owns it
      - text: Yes, and any of them can finish it
        statement: A task can be assigned to several people, any of whom can finish it.
        scenarios:
          - A task has two owners | One finishes it | It is done for both
    fires: [Managers can assign tasks]
    quiet: [Assign tasks to several people]
