topic: Telling outsiders of progress
for: feature
in: [brief]
process: true
when:
  - candidate|applicant|client|requester|vendor|supplier ... ... email|notified|notification|told & status|stage ... change
  - email|notify ... candidate|applicant|requester ... status|stage
concerns:
  - id: which
    impact: high
    answered: [only]
    gap: It doesn't say which status changes outsiders hear of.
    subject: Which status changes outsiders hear of
    question: Are they told of every change, or only some?
    why: Internal stages, such as "second choice", are not for their eyes.
    options:
      - text: Only stages marked as public, each with its own wording
        recommended: internal steps stay internal
        statement: Outsiders are told only of stages marked as public, in wording set for each.
        scenarios:
          - Something moves to an internal stage | The change is saved | Nothing is sent
      - text: Every change
        statement: Outsiders are told of every change of status.
        scenarios:
          - Something moves to an internal stage | The change is saved | A message is sent
    fires: [Candidates should get an email when their application status changes]
    quiet: [Show the application status]

  - id: slip
    impact: high
    answered: [delay|immediate*]
    gap: It doesn't say whether a status message can be held back.
    subject: Whether a status message can be held back
    question: Does the message go at once, or is there time to take back a slip?
    why: A card dropped in the wrong column would send bad news.
    options:
      - text: After 15 minutes, if the status still stands
        recommended: slips do no harm
        statement: A status message is sent after 15 minutes, if the status still stands.
        scenarios:
          - A status was set by mistake | It is put back two minutes later | Nothing is sent
      - text: At once
        statement: A status message is sent as soon as the status changes.
        scenarios:
          - A status was set by mistake | It is put back two minutes later | It has already gone
    fires: [Candidates should get an email when their application status changes]
    quiet: [Show the application status]
