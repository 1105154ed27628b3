topic: Telling parents about absence
for: feature
in: [brief, app]
when: [absent|absence & parent|guardian]
unless: [leave|employee]
concerns:
  - id: delay
    impact: high
    point: notifications.timing
    when: [notify|alert|text|email|tell|message|inform]
    gap: It doesn't say how soon parents hear of an absence.
    subject: How soon parents hear of an absence
    question: Is the message sent as soon as the child is marked absent, or after time to correct it?
    why: A false alarm frightens a parent, and a late one can be dangerous.
    options:
      - text: After 30 minutes, once a day
        recommended: latecomers raise no alarm
        statement: Parents are told of an absence 30 minutes after it is marked, once a day.
        scenarios:
          - A child is marked absent | They arrive ten minutes late | Nothing is sent
      - text: At once, with a correction if they turn up
        statement: Parents are told of an absence at once, and again if it is corrected.
        scenarios:
          - A child is marked absent | They arrive ten minutes late | Two messages are sent
    fires: [Notify parents when their child is absent]
    quiet: [Record an employee's absence for parent leave]

  - id: excused
    impact: high
    gap: It doesn't say whether known absences are announced.
    subject: Whether known absences are announced
    question: Are parents told even about an absence that they reported themselves?
    why: Needless alerts teach people to ignore them.
    options:
      - text: "No"
        recommended: every alert matters
        statement: No alert is sent for an absence that was reported in advance.
        scenarios:
          - A parent reported the child ill | The child is marked absent | Nothing is sent
      - text: "Yes"
        statement: Every absence is announced to parents.
        scenarios:
          - A parent reported the child ill | The child is marked absent | A message is sent
    fires: [Notify parents when their child is absent]
    quiet: [Record an employee's absence for parent leave]
