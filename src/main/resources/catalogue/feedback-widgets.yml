topic: Collecting feedback
for: feature
in: [brief, app]
when:
  - feedback widget|button|form|tab|board
  - report a bug|problem & app|user|in-app
  - shake to report
  - feature-request board|portal
  - submit|send|give ... feedback & app|user|in-app|customer
unless: [student|teacher|employee|peer|manager|=order|delivery|after]
concerns:
  - id: lands
    impact: high
    point: forms.destination
    unless: [board|portal]
    gap: It doesn't say where feedback goes.
    subject: Where feedback goes
    question: Where does feedback go, and does the sender get an answer?
    why: Feedback that nobody reads is worse than none.
    options:
      - text: To the support queue, where it can be answered
        recommended: real problems get handled
        statement: Feedback goes to the support queue and can be answered.
        scenarios:
          - Someone sends feedback | It arrives | Support sees it
      - text: To a list for the product team, with no reply
        statement: Feedback goes to a list for the product team, and the sender only sees thanks.
        scenarios:
          - Someone sends feedback | It arrives | It is listed
    fires: [Add a feedback button to the app]
    quiet: [Teachers give feedback to a student]

  - id: context
    impact: high
    unless: [board|portal]
    answered: [screenshot|=logs]
    gap: It doesn't say what is sent along with feedback.
    subject: What is sent along with feedback
    question: Is anything sent along with it, such as the page, device or a screenshot?
    why: It makes reports usable but can hold private data.
    options:
      - text: Page, device and version; a screenshot only if they add one
        recommended: problems can be reproduced
        statement: Feedback carries the page, device and version, and a screenshot only if the sender adds one.
        scenarios:
          - Someone reports a problem | It is sent | Those details are attached
      - text: Only what they write
        statement: Feedback carries only what the sender writes.
        scenarios:
          - Someone reports a problem | It is sent | Nothing is attached
    fires: [Add a feedback button to the app]
    quiet: [Teachers give feedback to a student]
