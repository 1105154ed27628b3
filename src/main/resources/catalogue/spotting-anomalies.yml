topic: Spotting what is unusual
for: feature
in: [brief]
process: true
when:
  - detect|flag|spot|identify ... unusual|suspicious|anomalous|fraudulent transaction|expense|activity|payment|spend|claim|behaviour|behavior
  - anomaly|fraud detection
  - detect ... anomaly|fraud
concerns:
  - id: action
    point: phrases-records.flagging
    impact: high
    answered: [block|hold]
    gap: It doesn't say what happens to something suspicious.
    subject: What happens to something suspicious
    question: Is a suspicious one held until someone has looked, or does it go through with a flag?
    why: Most will be innocent, and holding them delays real people.
    options:
      - text: It goes through, flagged for review
        recommended: false alarms harm nobody
        statement: Something suspicious goes through and is flagged for review, with the reason.
        scenarios:
          - Something looks suspicious | It is detected | It goes through, flagged
      - text: It is held until reviewed
        statement: Something suspicious is held until a person has reviewed it.
        scenarios:
          - Something looks suspicious | It is detected | It is held
    fires: [Use AI to detect unusual transactions]
    quiet: [Detect the file's language]

  - id: balance
    impact: high
    answered: [false-positive|threshold]
    gap: It doesn't say how sensitive detection is.
    subject: How sensitive detection is
    question: "Which is worse: missing a real case, or giving reviewers many false alarms?"
    why: One can only be reduced by raising the other.
    options:
      - text: "False alarms: flag only clear cases, and let admins adjust it"
        recommended: reviewers keep paying attention
        statement: Only clear cases are flagged, and admins can raise the sensitivity.
        scenarios:
          - A case is borderline | It is assessed | It is not flagged
      - text: "Missing one: flag anything doubtful"
        statement: Every doubtful case is flagged.
        scenarios:
          - A case is borderline | It is assessed | It is flagged
    fires: [Use AI to detect unusual transactions]
    quiet: [Detect the file's language]
