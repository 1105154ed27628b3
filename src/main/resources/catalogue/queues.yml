topic: Waiting in a queue
for: feature
in: [brief, app]
when:
  - virtual|walk-in|digital queue
  - queue position|number
  - position|place in ... queue|line
  - join ... queue & customer|walk-in|patient|guest|visitor
  - estimated wait
unless: [job|message|build|print|task]
concerns:
  - id: shown
    impact: high
    answered: [position|estimated]
    gap: It doesn't say what people in a queue are shown.
    subject: What people in a queue are shown
    question: Do people see their place in line, an estimated wait, or both?
    why: Priority cases make a place go backwards, and estimates get read as promises.
    options:
      - text: Their place and a rough range of time
        recommended: they can plan their wait
        statement: People in a queue see their place and a rough range of time.
        scenarios:
          - Someone is fifth in line | They check | They see both
      - text: Only their place
        statement: People in a queue see only their place.
        scenarios:
          - Someone is fifth in line | They check | They see that they are fifth
    fires: [Let walk-ins join a virtual queue]
    quiet: [Show the position of a job in the queue]

  - id: missed
    impact: high
    gap: It doesn't say what happens when someone misses their turn.
    subject: What happens when someone misses their turn
    question: What happens if someone isn't there when their turn comes?
    why: Everyone behind them waits.
    options:
      - text: The next is served, and they keep the top place for 10 minutes
        recommended: the line moves and they get a chance
        statement: Someone who misses their turn keeps the top place for 10 minutes while others are served.
        scenarios:
          - Someone's turn has come | They don't respond | The next person is served
      - text: They lose their place
        statement: Someone who misses their turn leaves the queue.
        scenarios:
          - Someone's turn has come | They don't respond | They are removed
    fires: [Let walk-ins join a virtual queue]
    quiet: [Show the position of a job in the queue]

  - id: closing
    impact: high
    gap: It doesn't say when a queue stops taking people.
    subject: When a queue stops taking people
    question: Can people still join when they wouldn't be served before closing?
    why: They would wait for nothing.
    options:
      - text: No, they are told when to come back
        recommended: nobody waits in vain
        statement: A queue takes nobody who would not be served before closing.
        scenarios:
          - The wait runs past closing time | Someone tries to join | They are told when to come back
      - text: Yes, until closing
        statement: A queue takes people until closing time.
        scenarios:
          - The wait runs past closing time | Someone tries to join | They join
    fires: [Let walk-ins join a virtual queue]
    quiet: [Show the position of a job in the queue]
