topic: Polls and questions during a session
for: feature
in: [brief, app]
when: [live poll|polling|q-a|quiz, poll|q-a during ... session|webinar|talk|class|lecture|stream]
concerns:
  - id: joining
    impact: high
    point: guest-access
    gap: It doesn't say how an audience takes part.
    subject: How an audience takes part
    question: Must people sign in to take part, or is a code on the screen enough?
    why: Signing in loses half the room, but a code allows double votes.
    options:
      - text: A code is enough; once for each device
        recommended: everyone joins in seconds
        statement: People take part by a code, anonymously and once for each device.
        scenarios:
          - Someone in the room has no account | They scan the code | They take part
      - text: They sign in
        statement: People sign in to take part.
        scenarios:
          - Someone in the room has no account | They scan the code | They are asked to sign in
    fires: [Live polls during sessions]
    quiet: [Poll the server for changes]

  - id: shown
    impact: high
    point: voting.results
    gap: It doesn't say when an audience sees what was sent.
    subject: When an audience sees what was sent
    question: Does the room see answers as they come in, or when the presenter shows them?
    why: Early results sway the rest, and free text can be abusive.
    options:
      - text: When the presenter shows them
        recommended: the presenter stays in control
        statement: Answers are shown to the audience when the presenter chooses.
        scenarios:
          - Answers are coming in | The room looks at the screen | They see nothing yet
      - text: As they come in
        statement: Answers are shown to the audience as they come in.
        scenarios:
          - Answers are coming in | The room looks at the screen | They see them
    fires: [Live polls during sessions]
    quiet: [Poll the server for changes]
