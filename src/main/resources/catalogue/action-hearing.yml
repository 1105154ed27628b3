topic: Hearing of a change
kind: frame
in: [brief]
noun: change
when:
  - ^ know|find-out ... ... ... ... modified|changed|changes|modifications|fails|occurs
  - ^ be informed|told|aware|updated|kept
  - ^ receive|get =updates|=news
  - ^ tell me|us
concerns:
  - id: told-or-looks
    point: notification-channel
    answered: [notif*|alert|<channel>|page|dashboard|report|screen]
    impact: high
    gap: It doesn't say whether people are told or have to look.
    subject: Whether people are told or have to look
    question: When it happens, should <a user> be sent a message, or look it up when they need it?
    why: One is a line on a screen; the other must be sent at the right moment.
    options:
      - text: Look it up, in a history next to what changed
        recommended: it is there when needed and interrupts nobody
        statement: Each change is shown in a history next to what changed, and no message is sent.
        scenarios:
          - Something has changed | <A user> opens it | The change is in its history
      - text: An email for each change
        statement: <A user> is emailed about each change as it happens.
        scenarios:
          - <A user> is not signed in | Something changes | They get an email
      - text: One summary a day
        statement: <A user> gets one email a day that lists the changes.
        scenarios:
          - Three things changed today | The day ends | One email lists all three
    fires: [I want to know when a price is changed]
    quiet: [I want to know by email when a price is changed]

  - id: detail
    when: [modified|changed|changes|modifications|updates]
    answered: [who|before|previous|old]
    impact: high
    gap: It doesn't say how much is told about each change.
    subject: How much is told about each change
    question: Is it enough to know that it changed, or also who changed what?
    why: Old values and authors can only be shown if they are recorded from the start.
    options:
      - text: Who, when, and the old and new values
        recommended: a wrong change can be traced and put right
        statement: Each reported change names who made it, when, and the old and new values.
        scenarios:
          - A value was changed | <A user> reads about it | The author, the time and both values are given
      - text: Only that it changed, and when
        statement: Each reported change gives only what changed and when.
        scenarios:
          - A value was changed | <A user> reads about it | The time is given, and no old value
    fires: [Know if a contract has been modified]
    quiet: [Know who changed a contract]
