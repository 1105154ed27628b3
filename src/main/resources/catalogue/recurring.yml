topic: Recurring items
process: true
when:
  - =recurring|=repeating|recurrent task|event|meeting|appointment|booking|reminder|expense|transaction|order|invoice|shift|class|todo|chore
  - task|event|meeting|appointment|reminder ... repeat|recur
  - recurrence
  - ^ repeat ... task|event|meeting|appointment|reminder|booking|shift
noun: item
concerns:
  - id: patterns
    impact: high
    type: underspecified
    answered: [<frequency>|cron|rrule, every ... <time-unit>|monday|weekday]
    gap: It doesn't say which repeat patterns are needed.
    subject: Repeat patterns
    question: Which repeat patterns do people need?
    why: Patterns like "the last Friday of the month" are much more work than plain intervals.
    options:
      - text: Daily, weekly on chosen days, monthly and yearly
        recommended: it covers nearly all everyday use
        statement: A series can repeat daily, weekly on chosen days, monthly or yearly, until an optional end date.
        scenarios:
          - A series repeats on Mondays and Thursdays | A week passes | It occurred twice
      - text: Those, plus patterns like every third week or the last Friday
        statement: A series can repeat at any interval of days, weeks, months or years, or on a given weekday of the month.
        scenarios:
          - A series repeats on the last Friday | A month has five Fridays | It falls on the fifth
    fires: [Add recurring tasks]
    quiet: [Weekly recurring tasks, Use an icon for recurring tasks]

  - id: change-one
    impact: high
    point: series-edit
    answered: [occurrence|series|instance|exception]
    gap: It doesn't say whether a change affects one occurrence or all.
    subject: Changing one of a series
    question: When someone changes one occurrence, what happens to the rest?
    why: Moving one date could silently move them all.
    options:
      - text: "They choose: just this one, or this and all later ones"
        recommended: it is what calendars have taught people to expect
        statement: A change to an occurrence applies to it alone or to it and all later ones, as the person chooses; past ones never change.
        scenarios:
          - A series exists | <A user> changes just one occurrence | The others are unchanged
      - text: All later ones change too
        statement: A change to an occurrence applies to all later ones.
        scenarios:
          - A series exists | <A user> changes one occurrence | All later ones change
    fires: [Add recurring tasks]
    quiet: [Recurring events where one occurrence can be moved]

  - id: unfinished
    impact: high
    when: [task|todo|chore]
    answered: [overdue|complet*|missed|skip]
    gap: It doesn't say what happens when the last one isn't done.
    subject: Unfinished recurring tasks
    question: If the last one isn't done when the next is due, what happens?
    why: Missed ones can pile up or disappear.
    options:
      - text: The next one appears, and the old one stays overdue
        recommended: nothing is forgotten
        statement: Each occurrence appears on schedule, and unfinished earlier ones stay as overdue.
        section: edge_cases
        scenarios:
          - One is unfinished | The next is due | Both are listed
      - text: The next one appears only when the last is done
        statement: The next occurrence is created only when the previous one is done.
        section: edge_cases
        scenarios:
          - One is unfinished | The next date passes | Only the first is listed
    fires: [Add recurring tasks]
    quiet: [Recurring tasks that come back on completion]

  - id: short-month
    impact: medium
    unless: [daily|weekly]
    answered: [last-day|31st|february]
    gap: It doesn't say what happens in a month without the chosen day.
    subject: Repeats in short months
    question: What happens to a monthly repeat on the 31st in a shorter month?
    why: It could be skipped without anyone noticing.
    options:
      - text: It falls on the last day
        recommended: no month is missed
        statement: A monthly repeat falls on the last day of any month that lacks its day.
        section: edge_cases
        scenarios:
          - A series repeats on the 31st | April comes | It falls on the 30th
      - text: That month is skipped
        statement: A monthly repeat skips any month that lacks its day.
        section: edge_cases
        scenarios:
          - A series repeats on the 31st | April comes | It does not occur
    fires: [Add recurring expenses]
    quiet: [Weekly recurring tasks]
