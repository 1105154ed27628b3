topic: Statuses and workflow
when:
  - status|ticket|order|task|editorial|custom workflow
  - custom status|=statuses
  - change|update|set|move ... status
  - move ... ... through|between ... stage|status
unless:
  - status bar|code|line|icon|message|page
  - github|ci|http
  - online|away|presence
  - notify|notification|alert|email|when
  - kanban view|board
  - board view
  - drag ... card|task|deal|ticket ... between|across
  - automation|workflow rule|builder|engine
  - create|build|define|set-up|configure ... =automations
  - if-this-then-that
  - rule engine|builder
  - no-code automation|workflow
  - custom|customise|customize|configure|configurable|define|own|rename ... pipeline|stage|=statuses
  - multiple =pipelines
noun: item
concerns:
  - id: stages
    impact: high
    type: underspecified
    answered: [custom|configur*|in-progress|pending|draft|done|shipped|closed|resolved, status to]
    gap: It doesn't say which statuses there are.
    subject: The statuses
    question: Which statuses can something have?
    why: Lists, reports and alerts all hang on them.
    options:
      - text: "A fixed set: new, in progress, done and cancelled"
        recommended: it is simple and means the same to everyone
        statement: The statuses are New, In progress, Done and Cancelled.
        scenarios:
          - Something is created | Its status is checked | It is New
      - text: Admins define their own
        statement: Admins can add, rename and order the statuses.
        scenarios:
          - An admin added a status | Someone changes a status | The new one is offered
    fires: [Staff can update the order status]
    quiet: [Set the status to shipped, Change the status bar colour]

  - id: moves
    impact: high
    unless: [approv*]
    answered: [transition|skip|reopen|backward*|any-order|sequen*]
    gap: It doesn't say whether steps can be skipped or reversed.
    subject: Allowed status changes
    question: Can a status be skipped or moved back?
    why: Strict steps enforce the process, but make slips hard to fix.
    options:
      - text: Yes, any status can follow any other
        recommended: slips are easy to fix
        statement: Any status can be changed to any other.
        scenarios:
          - Something has the last status | It is moved to the first | The change is accepted
      - text: No, only one step forward at a time
        statement: A status can move only to the next one in order.
        scenarios:
          - Something has the first status | Someone tries to skip a step | It is refused
    fires: [Staff can update the order status]
    quiet: [A ticket workflow with defined transitions]

  - id: trace
    impact: medium
    answered: [history|audit|log]
    gap: It doesn't say whether status changes are recorded.
    subject: Record of status changes
    question: Is a record kept of status changes?
    why: Without one, nobody can tell who moved it or how long it waited.
    options:
      - text: Yes, who and when
        recommended: it can't be reconstructed later
        statement: Each status change is recorded with who made it and when.
        scenarios:
          - A status was changed | Someone checks the record | It shows who and when
      - text: No, only the current status
        statement: Only the current status is kept.
        scenarios:
          - A status was changed | Someone looks for the earlier one | It is not shown
    fires: [Staff can update the order status]
    quiet: [Update the order status and keep a history]
