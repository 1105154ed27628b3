topic: Reports sent on a schedule
for: feature
in: [brief]
process: true
when:
  - schedule ... report|dashboard
  - email|send|deliver ... report|dashboard|kpi & <frequency>|every|each|schedule
  - <frequency> ... report ... email|inbox
  - report subscription
unless: [bug|crash|abuse|expense]
concerns:
  - id: rights
    point: who-sees
    impact: high
    answered: [permission|their-own]
    gap: It doesn't say whose access a sent report reflects.
    subject: Whose access a sent report reflects
    question: Does each recipient get only the figures they may see, or the same report as the person who set it up?
    why: A scheduled email is an easy way round access rules.
    options:
      - text: Only what they may see, so they need an account
        recommended: nothing leaks by email
        statement: A scheduled report goes only to people with an account, and shows each what they may see.
        scenarios:
          - A recipient may see less than the sender | The report is sent | It holds only what they may see
      - text: The same report, to any address
        statement: A scheduled report shows what its sender may see and can go to any address.
        scenarios:
          - A recipient may see less than the sender | The report is sent | It holds all that the sender sees
    fires: [Email a PDF of the report every Monday]
    quiet: [Email a bug report to support]

  - id: period
    impact: high
    answered: [previous|last|past week|month|day, to-date]
    gap: It doesn't say which period a sent report covers.
    subject: Which period a sent report covers
    question: Does each one cover the last complete period, or everything up to the moment it is sent?
    why: A part-finished week or month looks like a slump beside a full one.
    options:
      - text: The last complete day, week or month
        recommended: each can be compared with the one before
        statement: A scheduled report covers the last complete period.
        scenarios:
          - A period is under way | The report is sent | The current period is left out
      - text: The current period so far
        statement: A scheduled report covers the current period up to when it is sent.
        scenarios:
          - A period is under way | The report is sent | It covers the period so far
    fires: [Email a PDF of the report every Monday]
    quiet: [Email a bug report to support]
