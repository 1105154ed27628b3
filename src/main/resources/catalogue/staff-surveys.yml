topic: Surveys of staff
for: feature
in: [brief]
process: true
when: [employee|staff|engagement|pulse survey, anonymous survey|feedback & employee|staff|team|manager, enps]
concerns:
  - id: small
    impact: high
    answered: [minimum|at-least]
    gap: It doesn't say how small a group's survey results may be.
    subject: How small a group's survey results may be
    question: Can results be seen for a small team, where answers could be traced to a person?
    why: In a team of three, nothing is anonymous.
    options:
      - text: Only for groups with five or more answers
        recommended: people can answer honestly
        statement: Survey results are shown only for groups with at least five answers.
        scenarios:
          - Three people in a team answered | Their manager opens the results | The team's results are withheld
      - text: Yes, for any group
        statement: Survey results are shown for groups of any size.
        scenarios:
          - Three people in a team answered | Their manager opens the results | They are shown
    fires: [Run an anonymous employee survey]
    quiet: [Send customers a survey]

  - id: who
    impact: high
    answered: [remind]
    gap: It doesn't say whether survey participation is known.
    subject: Whether survey participation is known
    question: Does anyone get to know who has answered?
    why: Reminding only the rest means keeping track of who has.
    options:
      - text: Only the system, to remind people and stop double answers
        recommended: it raises turnout and exposes nobody
        statement: Who has answered is kept apart from the answers, is shown to nobody, and serves only for reminders and one answer each.
        scenarios:
          - Someone has not answered | A reminder is due | Only those who haven't are reminded
      - text: No, it isn't recorded at all
        statement: Who has answered is not recorded.
        scenarios:
          - Someone has not answered | A reminder is due | Everyone is reminded
    fires: [Run an anonymous employee survey]
    quiet: [Send customers a survey]
