topic: Calendars
process: true
when:
  - calendar app|view|tool|application|system
  - a|shared|team|family calendar
  - to|in|on|with my|the|their|our calendar
  - schedule|arrange ... meeting
  - recurring|repeating event|meeting
  - google|outlook|apple calendar
unless:
  - date-picker|datepicker|calendar-icon|calendar-year|calendar-day|calendar-month|calendar-picker
  - who is|are ... out-of-office|away|off|on-leave|on-holiday|on-vacation|absent
  - leave|absence|vacation|holiday|pto|time-off calendar
noun: event
concerns:
  - id: series
    point: series-edit
    impact: high
    when: [recurring|repeating|repeat|recurrence]
    answered: [occurrence|series|instance]
    gap: It doesn't say what a change to a repeating event applies to.
    subject: Changing a repeating event
    question: When someone changes one date of a repeating event, what else changes?
    why: Moving one meeting could move, or rewrite, all the others.
    options:
      - text: They choose this date only, or this and later ones
        recommended: it covers both exceptions and lasting changes
        statement: A change to a repeating event applies, by choice, to that date only or to it and all later dates; past dates never change.
        scenarios:
          - An event repeats weekly | Someone moves this date only | The other dates stay
      - text: Always the whole series
        statement: A change to a repeating event applies to all its dates.
        scenarios:
          - An event repeats weekly | Someone changes its time | Every date has the new time
    fires: [Support recurring meetings]
    quiet: [Edit one occurrence of a recurring event]

  - id: outside
    point: sync-direction
    impact: high
    when: [sync|google|outlook|apple|app|tool|system|application|shared|team, to my|their calendar]
    answered: [two-way|one-way|ics|ical|bidirectional|read-only|both-ways]
    gap: It doesn't say how it works with calendars that people already use.
    subject: Link with other calendars
    question: How should it work with the calendars people already use, such as Google or Outlook?
    why: Changes flowing both ways are far more work than showing a copy.
    options:
      - text: Events show up there, but are changed only here
        recommended: people see everything in one place, with no conflicting edits
        statement: People can show these events in their own calendar; changes made there do not come back.
        scenarios:
          - Someone linked their calendar | An event moves here | It moves in their calendar
      - text: Changes flow both ways
        statement: Events can be changed here or in a linked calendar, and both show the latest change.
        scenarios:
          - Someone linked their calendar | They move an event there | It moves here
    fires: [Build a calendar app]
    quiet: [Two-way sync with Google Calendar]

  - id: clashes
    impact: high
    when: [schedule|arrange, create|add|move|drag ... event|meeting, calendar app|tool|system|application]
    answered: [overlap|conflict|clash|double-book]
    gap: It doesn't say what happens when two events overlap.
    subject: Overlapping events
    question: What happens when a new event overlaps one that is already there?
    why: Some overlaps are mistakes and others are deliberate.
    options:
      - text: Warn, but allow it
        recommended: mistakes are caught and deliberate overlaps still work
        statement: Someone who creates an overlapping event is warned and can still save it.
        section: edge_cases
        scenarios:
          - An event is at 10:00 | Someone adds another at 10:00 | They are warned and can save it
      - text: Refuse it
        statement: An event that overlaps another for the same person is refused.
        section: edge_cases
        scenarios:
          - An event is at 10:00 | Someone adds another at 10:00 | It is refused
    fires: [Let people schedule a meeting]
    quiet: [Schedule a meeting and warn about conflicts]

  - id: views
    impact: high
    when: [calendar view|app|tool|application, a|shared|team|family calendar]
    unless: [the ... calendar]
    answered: [month|week|day|agenda|monthly|weekly|daily]
    gap: It doesn't say how much time the calendar shows at once.
    subject: Calendar views
    question: How much time should the calendar show at once?
    why: A month gives an overview but hides the hours, and each view is separate work.
    options:
      - text: A month or a week, with a switch
        recommended: it serves both planning ahead and the days at hand
        statement: The calendar can be switched between a month and a week.
        section: outputs
        scenarios:
          - The month is shown | Someone switches to the week | That week's entries are shown
      - text: A month only
        statement: The calendar shows one month at a time.
        section: outputs
        scenarios:
          - Entries exist | Someone opens the calendar | The current month is shown
      - text: A list of what is coming up
        statement: The calendar lists coming entries by date.
        section: outputs
        scenarios:
          - Entries exist | Someone opens the calendar | The next one is first
    fires: [Add a calendar view]
    quiet: [Add a weekly calendar view, The calendar view should remember my position]
