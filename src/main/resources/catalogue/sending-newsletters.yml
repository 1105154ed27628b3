topic: Sending a newsletter
for: feature
in: [brief, app]
when: [send ... newsletter]
concerns:
  - id: made
    impact: high
    point: content-source
    gap: It doesn't say how a newsletter is put together.
    subject: How a newsletter is put together
    question: Is each issue put together automatically, or by an editor?
    why: An automatic one goes out even in a thin or awkward week.
    options:
      - text: Drafted automatically, and sent once an editor approves
        recommended: it saves work without risk
        statement: Each issue is drafted automatically and sent once an editor approves.
        scenarios:
          - An issue is due | Nobody has looked at it | It waits
      - text: Wholly automatic
        statement: Each issue is put together and sent automatically.
        scenarios:
          - An issue is due | Nobody has looked at it | It is sent
    fires: [Send a weekly newsletter with top stories]
    quiet: [Subscribe to the newsletter]

  - id: who
    impact: high
    point: opt-out
    gap: It doesn't say who gets a newsletter.
    subject: Who gets a newsletter
    question: Does it go only to people who signed up for it, or to all existing users?
    why: Unasked marketing is unlawful in many countries.
    options:
      - text: Only those who signed up
        recommended: it is lawful everywhere
        statement: The newsletter goes only to people who signed up for it.
        scenarios:
          - A user never signed up for it | An issue is sent | They get nothing
      - text: Everyone who hasn't opted out of marketing
        statement: The newsletter goes to everyone who has not opted out of marketing.
        scenarios:
          - A user never signed up for it | An issue is sent | They get it
    fires: [Send a weekly newsletter with top stories]
    quiet: [Subscribe to the newsletter]
