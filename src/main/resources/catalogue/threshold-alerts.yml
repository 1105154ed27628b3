topic: Alerts on a figure
for: feature
in: [brief]
process: true
when:
  - alert|notify|email|warn|page|ping|flag|tell|message ... ... when|if|whenever ... ... exceed|spike|differ|deviate|surpass
  - alert|notify|email|warn|page|ping|flag|tell ... ... when|if|whenever ... ... drop|fall|go|rise|is|dip below|above|over|under
  - threshold|anomaly|budget|usage alert
  - alert|notify|warn ... ... when|if ... ... reach|hit <number>|threshold|limit|quota
  - page|alert ... ... if|when ... queue|backlog ... back-up|grow
unless: [price drop|fall, stock & low|reorder|below]
concerns:
  - id: grouping
    when: [differ|deviate]
    impact: high
    answered: [summary|digest|single-email]
    gap: It doesn't say whether differences are reported together.
    subject: Whether differences are reported together
    question: If many lines are off at once, is that one message listing them all, or one for each?
    why: One bad file could send hundreds of emails.
    options:
      - text: One message listing them all
        recommended: it can be read and acted on
        statement: Differences found together are reported in one message that lists them.
        scenarios:
          - Forty lines are off | They are checked | One message lists all forty
      - text: One for each
        statement: Each difference is reported in a message of its own.
        scenarios:
          - Forty lines are off | They are checked | Forty messages are sent
    fires: [Email the manager when a count differs by more than 5%]
    quiet: [Notify me when someone replies]

  - id: small
    when: [differ|deviate & %|percent]
    impact: high
    answered: [at-least|minimum]
    gap: It doesn't say how a percentage applies to small figures.
    subject: How a percentage applies to small figures
    question: Does the percentage also apply to tiny figures, where 1 out of 10, or anything against 0, is over it?
    why: Small quantities would set it off all the time.
    options:
      - text: Yes, whatever the size
        recommended: nothing is missed
        statement: The percentage applies to figures of any size, and any difference from zero counts.
        scenarios:
          - The expected figure is 10 | The actual one is 9 | It is reported
      - text: Only if it is also off by at least 5 units
        statement: A difference is reported only if it passes the percentage and is at least 5 units.
        scenarios:
          - The expected figure is 10 | The actual one is 9 | It is not reported
    fires: [Email the manager when a count differs by more than 5%]
    quiet: [Notify me when someone replies]

  - id: level
    impact: high
    answered: [<number>, threshold|limit|budget|quota|target]
    gap: It doesn't say what level sets off the alert.
    subject: What level sets off the alert
    question: "What sets it off: a fixed level that someone picks, or a departure from what is usual?"
    why: A fixed level is predictable; the other adapts, but is harder to trust.
    options:
      - text: A fixed level that its recipients can change
        recommended: everyone can tell why it went off
        statement: The alert goes off at a fixed level that its recipients can change.
        scenarios:
          - The figure is twice its usual value and under any set level | It is checked | No alert is sent
      - text: A departure from the last four weeks
        statement: The alert goes off when the figure is at least double or at most half its average of the last four weeks.
        scenarios:
          - The figure is twice its usual value and under any set level | It is checked | An alert is sent
    fires: [Alert on-call when the error rate spikes]
    quiet: [Notify me when someone replies]

  - id: repeat
    unless: [differ|deviate]
    impact: high
    answered: [once|repeat|until]
    gap: It doesn't say whether an alert repeats while the figure stays out.
    subject: Whether an alert repeats while the figure stays out
    question: While the figure stays past the level, is the alert sent once or again and again?
    why: Repeats get muted; a single one can be missed.
    options:
      - text: Once, and again only after it has recovered
        recommended: each alert is news
        statement: An alert is sent once when the level is crossed, and again only after the figure has recovered.
        scenarios:
          - An alert went out yesterday and the figure is still out | It is checked again | No new alert is sent
      - text: Daily until it recovers
        statement: An alert is repeated daily until the figure recovers.
        scenarios:
          - An alert went out yesterday and the figure is still out | It is checked again | Another alert is sent
    fires: [Alert on-call when the error rate spikes]
    quiet: [Notify me when someone replies]

  - id: blips
    when: [error|latency|cpu|memory|traffic|response|queue|load|temperature|disk]
    impact: high
    answered: [<number> minute|second|min]
    gap: It doesn't say whether a brief blip sets off the alert.
    subject: Whether a brief blip sets off the alert
    question: Does a brief blip count, or must it last a few minutes?
    why: Blips wake people for nothing; waiting delays real alarms.
    options:
      - text: It must last five minutes
        recommended: false alarms stay rare
        statement: The alert goes off only when the figure has been past its level for five minutes.
        scenarios:
          - The figure is out for one minute | It recovers | No alert is sent
      - text: Any crossing counts
        statement: The alert goes off as soon as the figure crosses its level.
        scenarios:
          - The figure is out for one minute | It recovers | An alert was sent
    fires: [Alert on-call when the error rate spikes]
    quiet: [Notify me when someone replies]
