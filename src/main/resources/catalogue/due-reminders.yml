topic: Reminders of due dates
for: feature
in: [brief]
process: true
when:
  - remind|reminder|nudge|notify|alert|email & overdue|due-date|deadline|past-due & task|assignee|item|action|todo|to-do|project|owner|card
  - remind|reminder|notify|alert ... ... before ... expire|due|renewal & contract|certificate|certification|licence|license|document|task|permit|visa
  - remind|reminder|nudge & approval|approver|review|reviewer & pending|waiting|stuck
unless: [invoice|payment|library|assignment|homework]
concerns:
  - id: lead
    unless: [overdue|past-due, pending|waiting|stuck]
    impact: high
    answered: [<number> <time-unit>, a day|week|month]
    gap: It doesn't say how early a reminder comes.
    subject: How early a reminder comes
    question: How long before the date should the reminder come?
    why: Renewing something can take weeks; finishing a task, an hour.
    options:
      - text: Whoever sets the date picks; a week by default
        recommended: different things need different notice
        statement: The reminder comes a week before the date, unless whoever set the date picked otherwise.
        scenarios:
          - Something is due in a month | The days pass | A reminder comes a week before
      - text: Always the day before
        statement: The reminder comes the day before the date.
        scenarios:
          - Something is due in a month | The days pass | A reminder comes the day before
    fires: [Remind owners before a contract expires]
    quiet: [Sort tasks by due date]

  - id: repeat
    impact: high
    answered: [<frequency>|once|until]
    gap: It doesn't say whether a reminder repeats.
    subject: Whether a reminder repeats
    question: Is the reminder sent once, or repeated until the thing is dealt with?
    why: One is easily missed; too many get filtered out.
    options:
      - text: Each working day, in one message listing them all
        recommended: it persists without flooding
        statement: Each working day, one message lists everything that the person has still to deal with.
        scenarios:
          - A reminder was ignored | The next working day begins | It is listed again
      - text: Once
        statement: Each reminder is sent once.
        scenarios:
          - A reminder was ignored | The next working day begins | Nothing more is sent
    fires: [Remind assignees about overdue tasks]
    quiet: [Sort tasks by due date]

  - id: escalation
    impact: high
    answered: [escalat*|manager]
    gap: It doesn't say who else hears of something overdue.
    subject: Who else hears of something overdue
    question: If it is still not dealt with after the date, is anyone else told?
    why: The person may be away, or have left.
    options:
      - text: Yes, their manager, after three working days
        recommended: someone else can step in
        statement: The person's manager is told once something is three working days overdue.
        scenarios:
          - Something is three working days overdue | Nothing has been done | The manager is told
      - text: "No"
        statement: Reminders go only to the person responsible.
        scenarios:
          - Something is three working days overdue | Nothing has been done | Nobody else is told
    fires: [Remind assignees about overdue tasks]
    quiet: [Sort tasks by due date]
