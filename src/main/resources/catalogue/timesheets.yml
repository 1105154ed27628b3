topic: Timesheets and shifts
process: true
when:
  - timesheet|time-sheet|timecard|clock-in|rota
  - log|record|track|report ... =hours
  - time-tracking|time-tracker
  - shift schedule|swap|planning
  - swap|schedule|assign ... =shifts
  - employee|staff attendance
unless:
  - opening-hours|sleep|screen-time
  - filter|column|sort & timesheet
  - lock|close|freeze ... accounting|financial|fiscal|pay|payroll period|month|year
  - lock|freeze ... timesheet|record|entry|invoice|report|document ... after|once|when
  - month-end close
  - on-call schedule|rotation|rota
  - escalat* & acknowledg*
  - =report of|on hours
noun: timesheet
concerns:
  - id: recording
    point: tracking-input
    impact: high
    when: [timesheet|time-sheet|timecard|=hours|time-tracking|time-tracker|attendance]
    unless: [export|print, approve ... timesheet|hour]
    answered: [timer|clock-in|manual*|enter|badge]
    gap: It doesn't say how working time is recorded.
    subject: How hours are recorded
    question: How do people record their working time?
    why: Clocking is more exact; typing hours in afterwards is less intrusive.
    options:
      - text: They type in their hours for each day
        recommended: it works anywhere, and a forgotten day is easy to add
        statement: People enter the hours they worked for each day.
        section: inputs
        scenarios:
          - Someone worked yesterday | They enter seven hours | The week's total rises by seven
      - text: They clock in and out
        statement: Working time is recorded by clocking in and out.
        section: inputs
        scenarios:
          - Someone clocked in at 9:00 | They clock out at 12:00 | Three hours are recorded
    fires: [Employees log their hours]
    quiet: [Track hours with a timer]

  - id: corrections
    impact: high
    when: [timesheet|time-sheet|timecard|=hours|time-tracking|time-tracker|attendance|clock-in]
    unless: [export|print]
    answered: [lock|until|reopen]
    gap: It doesn't say until when recorded hours can be changed.
    subject: Correcting recorded hours
    question: Until when can people change the hours they recorded?
    why: Changes after pay or invoices have gone out make the figures disagree.
    options:
      - text: Until a manager signs off the period
        recommended: mistakes get fixed and paid hours stay put
        statement: People can change their hours until a manager signs off the period; after that a manager must reopen it.
        scenarios:
          - A week is signed off | Someone tries to change their hours | It is refused
      - text: Any time, with each change noted
        statement: People can change their hours at any time, and each change keeps who made it and when.
        scenarios:
          - Last month's hours are recorded | Someone changes them | The change is listed
    fires: [Add weekly timesheets]
    quiet: [Lock timesheets after a week]

  - id: swaps
    impact: high
    when: [shift|rota]
    answered: [approv*, swap]
    gap: It doesn't say whether staff can swap shifts themselves.
    subject: Swapping shifts
    question: Can staff swap shifts between themselves?
    why: An unchecked swap can leave a shift without the right skills.
    options:
      - text: Yes, once a manager agrees
        recommended: staff arrange it and cover is still checked
        statement: A shift swap takes effect once both people and a manager agree.
        scenarios:
          - Two people agreed a swap | The manager has not | The schedule is unchanged
      - text: Yes, as soon as both agree
        statement: A shift swap takes effect as soon as both people agree.
        scenarios:
          - One person offered a swap | The other accepts | The schedule changes
    fires: [Let managers schedule shifts]
    quiet: [Staff swap shifts with manager approval]
