topic: Timing work
for: feature
in: [brief]
process: true
when:
  - timer & task|project|billable|timesheet|client|work
  - track|log ... time ... task|project|ticket|client
  - billable hours|time
unless: [pomodoro|countdown|workout]
concerns:
  - id: forgotten
    point: phrases-records.timer
    when: [timer]
    impact: high
    answered: [idle|auto-stop]
    gap: It doesn't say what happens to a timer left running.
    subject: What happens to a timer left running
    question: What happens when someone leaves a timer running overnight?
    why: It happens daily, and could end up on a client's bill.
    options:
      - text: It stops after 10 hours, and they are asked to correct it
        recommended: slips are caught
        statement: A timer stops after 10 hours, and the person is asked to correct the entry.
        scenarios:
          - A timer has run for 12 hours | The person returns | They are asked to correct it
      - text: It runs until they stop it
        statement: A timer runs until it is stopped.
        scenarios:
          - A timer has run for 12 hours | The person returns | It is still running
    fires: [Track time on tasks with a start/stop timer]
    quiet: [Add a kitchen timer]

  - id: by-hand
    point: timesheets.corrections
    impact: high
    answered: [manual*|edit]
    gap: It doesn't say whether tracked time can be changed by hand.
    subject: Whether tracked time can be changed by hand
    question: Can people add or correct their time by hand afterwards?
    why: People forget to record, but edited time is weaker evidence.
    options:
      - text: Yes, until it is approved or billed
        recommended: the record ends up right
        statement: People can add and correct their time until it is approved or billed.
        scenarios:
          - Yesterday's time is wrong | The person changes it | It is saved
      - text: Only a manager can
        statement: Only a manager can add or correct time afterwards.
        scenarios:
          - Yesterday's time is wrong | The person changes it | They must ask a manager
    fires: [Track time on tasks with a start/stop timer]
    quiet: [Add a kitchen timer]

  - id: rounding
    impact: high
    answered: [round*|increment]
    gap: It doesn't say how tracked time is rounded.
    subject: How tracked time is rounded
    question: Is time kept to the minute, or rounded, say to a quarter of an hour?
    why: Over many short entries it changes totals and bills.
    options:
      - text: To the minute
        recommended: totals match what happened
        statement: Tracked time is counted to the minute.
        scenarios:
          - An entry is 7 minutes long | Totals are shown | It counts as 7 minutes
      - text: Each entry up to the next quarter hour
        statement: Each time entry is rounded up to the next 15 minutes.
        scenarios:
          - An entry is 7 minutes long | Totals are shown | It counts as 15 minutes
    fires: [Track time on tasks with a start/stop timer]
    quiet: [Add a kitchen timer]
