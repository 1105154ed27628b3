topic: Acting on idle records
for: feature
in: [brief]
process: true
when:
  - close|archive|move|expire|flag|highlight|mark|reassign|remind|alert & deal|lead|task|project|opportunity|issue|card|request & no-activity|inactivity|untouched|stale|stalled|idle|stuck|no-update
  - deal|lead|task|project|opportunity|account ... not ... touched|updated|contacted|moved
  - stale|stalled|rotting deal|lead|opportunity|task
unless: [ticket|user|session]
concerns:
  - id: activity
    impact: high
    answered: [comment|email|call]
    gap: It doesn't say what keeps a record from going stale.
    subject: What keeps a record from going stale
    question: What counts as activity that restarts the clock?
    why: If automatic updates count, nothing ever goes stale.
    options:
      - text: Anything a person does on it, or a planned next step
        recommended: it reflects real attention
        statement: Only a person's edit, note or message, or a planned next step, keeps a record active.
        scenarios:
          - Only a sync has touched a record | Its time runs out | It counts as stale
      - text: Any change at all
        statement: Any change keeps a record active, automatic ones included.
        scenarios:
          - Only a sync has touched a record | Its time runs out | It counts as active
    fires: [Automatically move a deal to Closed Lost after 60 days of no activity]
    quiet: [Archive a finished project]

  - id: warning
    point: mechanics-automatic.prompt
    when: [close|archive|move|expire|reassign]
    impact: high
    answered: [warn|notify|remind]
    gap: It doesn't say whether the owner is warned of a stale record.
    subject: Whether the owner is warned of a stale record
    question: Is the owner warned first, with a chance to keep it?
    why: Slow isn't always dead.
    options:
      - text: Yes, a week before
        recommended: live work isn't lost
        statement: The owner is warned a week before a stale record is acted on, and can keep it.
        scenarios:
          - A record has a week left | The day begins | The owner is warned
      - text: No, they are told afterwards and can undo it
        statement: The owner is told after a stale record is acted on, and can undo it.
        scenarios:
          - A record has a week left | The day begins | Nothing is sent yet
    fires: [Automatically move a deal to Closed Lost after 60 days of no activity]
    quiet: [Archive a finished project]
