topic: Tracking opens and clicks
for: feature
in: [brief]
process: true
when: [track|see|know|show ... email ... =opens|=opened|=clicks, email|open|click tracking]
unless: [campaign|newsletter]
concerns:
  - id: consent
    impact: high
    answered: [consent|opt-out|opt-in]
    gap: It doesn't say which emails are tracked.
    subject: Which emails are tracked
    question: Is every email tracked, or only where the sender chooses and the recipient hasn't objected?
    why: Hidden tracking needs consent in Europe.
    options:
      - text: The sender chooses; never for those who object
        recommended: it respects the law and the recipient
        statement: An email is tracked only if its sender chooses so and its recipient has not objected.
        scenarios:
          - A recipient has objected | They are emailed | It is not tracked
      - text: Every email
        statement: Every email is tracked.
        scenarios:
          - A recipient has objected | They are emailed | It is tracked
    fires: [Track email opens and clicks]
    quiet: [Open links in a new tab]

  - id: machines
    impact: high
    answered: [bot]
    gap: It doesn't say whether automatic opens count.
    subject: Whether automatic opens count
    question: Do opens and clicks by mail filters and privacy features count?
    why: They make many unread emails look read.
    options:
      - text: They are left out where recognised
        recommended: people act on real interest
        statement: Opens and clicks recognised as automatic are not counted.
        scenarios:
          - A mail filter opened the email | The figures are shown | It is not counted
      - text: Everything counts
        statement: Every open and click is counted.
        scenarios:
          - A mail filter opened the email | The figures are shown | It is counted
    fires: [Track email opens and clicks]
    quiet: [Open links in a new tab]
