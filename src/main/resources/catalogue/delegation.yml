topic: Standing in for someone
for: feature
in: [brief]
process: true
when: [delegate|delegation & approv*|holiday|vacation|away|out-of-office|leave|absent, backup|substitute|deputy approver]
concerns:
  - id: pending
    impact: high
    answered: [pending|existing]
    gap: It doesn't say whether waiting requests go to the stand-in.
    subject: Whether waiting requests go to the stand-in
    question: Does the stand-in also get what was already waiting, or only what arrives afterwards?
    why: Otherwise older requests sit until the person is back.
    options:
      - text: Both, until the end date
        recommended: nothing is stuck
        statement: A stand-in gets waiting and new requests until the delegation's end date.
        scenarios:
          - A request is waiting | The delegation starts | The stand-in can decide it
      - text: Only what arrives afterwards
        statement: A stand-in gets only requests that arrive during the delegation.
        scenarios:
          - A request is waiting | The delegation starts | It stays with the original approver
    fires: [Let approvers delegate while they are on holiday]
    quiet: [Add a holiday calendar]

  - id: who
    impact: high
    answered: [peer|same-level]
    gap: It doesn't say who can stand in.
    subject: Who can stand in
    question: Can anyone be the stand-in, or only someone with the same authority?
    why: A junior could end up approving large sums, or their own request.
    options:
      - text: Anyone, but never for their own requests
        recommended: small teams always have cover
        statement: Anyone can stand in, except on their own requests, and both names are recorded.
        scenarios:
          - Someone has a lower approval limit | They are picked as stand-in | They can stand in
      - text: Only someone with at least the same authority
        statement: A stand-in must have at least the authority of the person they replace.
        scenarios:
          - Someone has a lower approval limit | They are picked as stand-in | It is refused
    fires: [Let approvers delegate while they are on holiday]
    quiet: [Add a holiday calendar]
