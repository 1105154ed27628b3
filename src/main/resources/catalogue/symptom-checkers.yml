topic: Symptom checkers
for: feature
in: [brief, app]
when: [symptom checker|triage|assessment, triage & patient|symptom]
concerns:
  - id: outcome
    impact: high
    gap: It doesn't say what a symptom check tells people.
    subject: What a symptom check tells people
    question: Does it name possible conditions, or only say what kind of care to seek?
    why: Suggesting a diagnosis can make it a regulated medical device.
    options:
      - text: Only what care to seek, and how soon
        recommended: it carries the least risk
        statement: A symptom check says what care to seek and how soon, and names no condition.
        scenarios:
          - Someone has entered symptoms | The result is shown | They are told where to go
      - text: Possible conditions too
        statement: A symptom check names possible conditions and what care to seek.
        scenarios:
          - Someone has entered symptoms | The result is shown | They see possible conditions
    fires: [Add a symptom checker]
    quiet: [Triage the bug reports]

  - id: source
    impact: high
    gap: It doesn't say where symptom rules come from.
    subject: Where symptom rules come from
    question: Where do the medical rules come from?
    why: Someone is answerable when they are wrong.
    options:
      - text: A licensed clinical service
        recommended: it is validated and kept current
        statement: Symptom rules come from a licensed clinical service, and emergencies end the check with the number to call.
        scenarios:
          - A rule is questioned | Its source is looked up | The service answers for it
      - text: Our own clinicians write them
        statement: Symptom rules are written by the organisation's clinicians, and emergencies end the check with the number to call.
        scenarios:
          - A rule is questioned | Its source is looked up | A named clinician answers for it
    fires: [Add a symptom checker]
    quiet: [Triage the bug reports]
