topic: Reporting a seller or listing
for: feature
in: [brief, app]
when: [report|flag a|an|the|suspicious|fake|fraudulent|inappropriate ... seller|listing|host|driver|product|shop|scam|counterfeit]
unless: [sales|revenue|review|problem|issue|damaged|missing|wrong]
concerns:
  - id: meanwhile
    impact: high
    gap: It doesn't say what a report does before it is checked.
    subject: What a report does before it is checked
    question: Does anything happen to a seller or listing before staff have looked at the report?
    why: Rivals will report each other, but scams do harm quickly.
    options:
      - text: Nothing; more reports only move it up the queue
        recommended: reports can't be used as a weapon
        statement: A report changes nothing until staff decide, and more reports raise its priority.
        scenarios:
          - Several people have reported a listing | Staff have not looked | It stays up
      - text: It is hidden after several reports
        statement: Something reported by several people is hidden until staff decide.
        scenarios:
          - Several people have reported a listing | Staff have not looked | It is hidden
    fires: [Let users report a seller]
    quiet: [Report the sales of each seller]

  - id: told
    impact: high
    gap: It doesn't say who is told about a report.
    subject: Who is told about a report
    question: Are the two sides told the outcome, and does the reported one learn who reported them?
    why: Sellers know buyers' addresses.
    options:
      - text: Both are told; the reporter stays anonymous
        recommended: it is fair and safe
        statement: Both sides are told when staff act on a report, and the reporter is never named.
        scenarios:
          - Staff act on a report | The outcome is recorded | Both are told
      - text: Only the reported side, with no name
        statement: Only the reported side is told when staff act, and the reporter is never named.
        scenarios:
          - Staff act on a report | The outcome is recorded | The reporter hears nothing
    fires: [Let users report a seller]
    quiet: [Report the sales of each seller]
