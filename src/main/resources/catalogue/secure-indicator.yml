topic: Showing who can be reached securely
for: feature
in: [brief, app]
when:
  - indicat*|icon|show|see|tell|distinguish|mark|know & contact|chat|conversation|convo|message|sms|msg|=texts|people & encrypted|secure|registered|has-the-app|have-the-app|uses-the-app|padlock
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|contact]
unless: [backup|notification|notif|export|key]
concerns:
  - id: place
    point: where-shown
    impact: high
    subject: Where being reachable securely is shown
    answered: [list|header|title|bubble|picker]
    gap: It doesn't say where being reachable securely is shown.
    question: "Where should it show: in the contact list, at the top of the chat, or on each message?"
    why: It is needed before writing, and afterwards as a record.
    options:
      - text: In the contact list and on the Send button
        recommended: it is seen before anything is written
        statement: Whether someone is reached securely is shown in the contact list and on the Send button.
        scenarios:
          - A contact uses the app | The person is about to write | Both show it
      - text: On each message only
        statement: Whether someone is reached securely is shown on each message only.
        scenarios:
          - A contact uses the app | The person is about to write | It shows after sending
    fires: [Show which contacts are registered]
    quiet: [Show the encrypted backup of each chat]

  - id: which
    impact: high
    subject: Which state gets the security mark
    answered: [insecure|unencrypted]
    gap: It doesn't say which state gets the security mark.
    question: Is it the secure case that gets a mark, or the insecure one?
    why: People don't notice a missing mark.
    options:
      - text: The insecure case, with a symbol and not only a colour
        recommended: the exception is what matters
        statement: The mark goes on the insecure case, with a symbol and not only a colour.
        scenarios:
          - A chat is insecure | It is opened | It is marked
      - text: The secure case
        statement: The mark goes on the secure case.
        scenarios:
          - A chat is insecure | It is opened | It has no mark
    fires: [Show which contacts are registered]
    quiet: [Show the encrypted backup of each chat]

  - id: stale
    impact: high
    subject: How soon the security mark follows a change
    answered: [refresh|daily]
    gap: It doesn't say how soon the security mark follows a change.
    question: How soon must the mark change when someone installs or removes the app?
    why: A stale mark sends messages where nobody reads them.
    options:
      - text: Whenever the chat is opened
        recommended: it is right when it matters
        statement: The mark is brought up to date whenever the chat is opened.
        scenarios:
          - A contact has left the service | Their chat is opened | The mark has changed
      - text: Once a day
        statement: The mark is brought up to date once a day.
        scenarios:
          - A contact has left the service | Their chat is opened | It may be a day old
    fires: [Show which contacts are registered]
    quiet: [Show the encrypted backup of each chat]
