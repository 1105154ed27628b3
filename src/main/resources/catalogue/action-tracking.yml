topic: Tracking something
kind: frame
in: [brief, app]
noun: activity
when:
  - ^ track|monitor|=watch|=follow|=measure|keep-track-of|keep-an-eye-on
unless: [^ follow a|an|their|my|other ... shop|store|seller|brand|author|creator|artist|instructor]
concerns:
  - id: input
    point: tracking-input
    answered: [automatic*|manual*|enter|sensor|from]
    impact: high
    gap: It doesn't say how the product learns about <thing>.
    subject: How the product learns about <thing>
    question: To track <thing>, does someone enter each update, or does the product pick it up itself?
    why: One is a form; the other needs a source of events for everything that is tracked.
    options:
      - text: The product picks it up from what happens in it
        recommended: nobody can forget
        statement: The product tracks <thing> from its own events, with nothing entered by hand.
        scenarios:
          - Something relevant happens | <A user> looks | It has been recorded, with its time
      - text: Someone enters each update
        statement: People track <thing> by entering each update.
        scenarios:
          - Nobody has entered an update | <A user> looks | The last entry is shown, with its date
    fires: [Track the state of each repair]
    quiet: [Track repairs automatically]

  - id: alarm
    answered: [alert|notif*|warn*|alarm]
    impact: high
    gap: It doesn't say whether tracking <thing> raises alerts.
    subject: Whether tracking <thing> raises alerts
    question: Should anyone be alerted when something is off with <thing>, or is it enough to look?
    why: Alerts need a threshold and someone to receive them.
    options:
      - text: It is enough to look
        recommended: it is the smaller job, and alerts can follow
        statement: People can look at the state and history of <thing>, and no alerts are sent.
        scenarios:
          - Something is off | <A user> looks | It is visible, and no alert was sent
      - text: Alert the person responsible, at a limit they set
        statement: The person responsible for <thing> is alerted when a limit they set is passed.
        scenarios:
          - A limit is set | It is passed | One alert is sent
    fires: [Monitor the freezer temperature]
    quiet: [Monitor the freezer and alert the chef]
