topic: A message's details
for: feature
in: [brief, app]
when: [message|sms|msg|=texts details|info|information, details of|for ... message|sms|msg|=texts]
unless: [error|log|commit|exception]
concerns:
  - id: groups
    impact: high
    subject: How message details cover a group
    answered: [each|per-recipient]
    gap: It doesn't say how message details cover a group.
    question: For a group message, are the details listed for each member?
    why: Each member gets and reads it at a different time.
    options:
      - text: For each member
        recommended: it shows who is missing
        statement: A group message's details are given for each member.
        scenarios:
          - A message went to five people | Its details are opened | Five rows are shown
      - text: As one summary
        statement: A group message's details are given as one summary.
        scenarios:
          - A message went to five people | Its details are opened | One line is shown
    fires: [Show more in the message details]
    quiet: [Show the error message details]

  - id: unknown
    point: mechanics-showing.unknown
    impact: high
    subject: What message details show when a fact is unknown
    answered: [unknown|older]
    gap: It doesn't say what message details show when a fact is unknown.
    question: What is shown when it isn't known, as for older messages or people with receipts off?
    why: A blank looks like "not yet".
    options:
      - text: Left out
        recommended: nothing misleads
        statement: A detail that isn't known is left out.
        scenarios:
          - An old message lacks it | Its details are opened | The row is absent
      - text: Shown as unknown
        statement: A detail that isn't known is shown as unknown.
        scenarios:
          - An old message lacks it | Its details are opened | The row says so
    fires: [Show more in the message details]
    quiet: [Show the error message details]
