topic: Sending people something
kind: frame
in: [brief]
noun: message
when: [^ send|email|text <person>|attendee|parent|learner|shopper|seller|them & ^ send|email|text ... a|an|their]
unless: [^ send|email|text ... to|when|if|about|with]
concerns:
  - id: carried
    impact: high
    point: notification-channel
    answered: [link|attach*|pdf]
    gap: It doesn't say how people get <thing>.
    subject: How people get <thing>
    question: Do people get <thing> in the message itself, or a link to sign in and see it?
    why: Email gets forwarded, and can't be corrected once sent.
    options:
      - text: A link, if it holds anything personal
        recommended: nothing private sits in an inbox
        statement: People get <thing> by a link that needs signing in, if it holds anything personal.
        scenarios:
          - It holds personal details | It is sent | The message holds only a link
      - text: In the message itself
        statement: People get <thing> in the message itself.
        scenarios:
          - It holds personal details | It is sent | The message holds it all
    fires: [Send patients a leaflet]
    quiet: [Send the file to a printer]

  - id: checked
    impact: high
    answered: [automatic*|approv*|review]
    gap: It doesn't say whether someone checks <thing> first.
    subject: Whether someone checks <thing> first
    question: Should the product send <thing> by itself, or does someone check first?
    why: A mistake reaches the customer directly.
    options:
      - text: By itself
        recommended: it never waits on anyone
        statement: The product sends <thing> by itself.
        scenarios:
          - It is ready | It falls due | It is sent
      - text: Someone checks first
        statement: Staff check <thing> before sending.
        scenarios:
          - It is ready | It falls due | It waits for staff
    fires: [Send patients a leaflet]
    quiet: [Send the file to a printer]
