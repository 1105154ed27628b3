topic: Offline use
when:
  - offline mode|support|access|use|first|reading|viewing|editing
  - work|use|available|read|view|edit|access|listen|watch|save|download ... ... offline
  - without|no ... internet|wifi|wi-fi|signal|connectivity
unless:
  - offline install*|payment|training|status
  - go|goes offline & server|device|node|alert|notify
  - offline sign*|wallet|key
noun: item
concerns:
  - id: abilities
    impact: high
    type: underspecified
    answered: [read-only|edit|read|view|listen|watch|create|fill|record, change|update|write]
    gap: It doesn't say what people can do without a connection.
    subject: What works offline
    question: What must people be able to do without a connection?
    why: Making changes offline is several times the work of just viewing.
    options:
      - text: View things, but not change them
        recommended: it meets the commonest need and nothing can clash
        statement: Without a connection, people can view what is stored on the device; changes need a connection.
        scenarios:
          - There is no connection | <A user> tries to change something | They are told that it needs a connection
      - text: View and change things, to be sent later
        statement: Changes made offline are kept on the device and sent when the connection returns.
        scenarios:
          - A change was made offline | The connection returns | The change is sent
    fires: [Add an offline mode]
    quiet: [Read articles offline]

  - id: content
    impact: high
    type: underspecified
    answered: [download|selected|chosen|recent*|everything|favourite|favorite|=saved]
    gap: It doesn't say which content is available offline.
    subject: What is available offline
    question: Which content is there when the connection goes?
    why: Keeping everything fills the device, and keeping too little leaves people stranded.
    options:
      - text: What they opened recently, plus anything they marked to keep
        recommended: it mostly just works, and can be relied on for a trip
        statement: Content opened in the last 30 days, and anything marked to keep, is available offline.
        scenarios:
          - Something was opened yesterday | It is opened offline | It is shown
      - text: Only what they marked to keep
        statement: Only content marked to keep is available offline.
        scenarios:
          - Something is not marked | It is opened offline | A message says it needs a connection
      - text: Everything they have access to
        statement: All content a person has access to is available offline.
        scenarios:
          - Something was never opened | It is opened offline | It is shown
    fires: [Add an offline mode]
    quiet: [Download articles to read offline]

  - id: conflict
    impact: high
    point: concurrent-edits
    when: [edit|change|update|write]
    answered: [conflict|win|merge]
    gap: It doesn't say what happens when an offline change clashes with another.
    subject: Clashing offline changes
    question: What if something changed offline was also changed by someone else meanwhile?
    why: One person's work can vanish without anyone noticing.
    options:
      - text: Both versions are kept until someone picks
        recommended: no work is lost silently
        statement: When an offline change clashes with another change, both versions are kept until a person picks one.
        section: edge_cases
        scenarios:
          - An offline change clashes with another | The connection returns | Both versions are offered
      - text: The later change wins
        statement: When an offline change clashes with another change, the later one is kept.
        section: edge_cases
        scenarios:
          - An offline change clashes with another | The connection returns | The later change is kept
    fires: [Edit notes offline]
    quiet: [Read articles offline]
