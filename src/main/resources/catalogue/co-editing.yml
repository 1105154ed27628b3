topic: Editing together
for: feature
in: [brief]
process: true
when:
  - collaborative|simultaneous|concurrent|multiplayer edit
  - real-time|realtime|live collaboration
  - co-edit|co-author
  - edit ... ... at-the-same-time|simultaneously & people|=users|colleague|team
concerns:
  - id: live
    point: concurrent-edits
    impact: high
    answered: [real-time|realtime|live|cursor]
    gap: It doesn't say whether people see each other's edits live.
    subject: Whether people see each other's edits live
    question: Must people see each other's typing as it happens, or is it enough that nobody's changes get overwritten?
    why: Live typing is many times the work.
    options:
      - text: As it happens
        recommended: it is what people expect of editing together
        statement: People who edit together see each other's changes within a second.
        scenarios:
          - Two people have it open | One types | The other sees it within a second
      - text: It is enough that nothing is overwritten
        statement: Changes appear on saving, and clashing ones are shown for a person to settle.
        scenarios:
          - Two people have it open | One types | The other sees it after it is saved
    fires: [Let several people edit a document at the same time]
    quiet: [Edit a document offline]

  - id: dropped
    impact: high
    answered: [offline]
    gap: It doesn't say what happens to edits made while disconnected.
    subject: What happens to edits made while disconnected
    question: What happens to someone's typing while their connection is down?
    why: Others may have changed the same passage meanwhile.
    options:
      - text: It is kept and merged when they are back
        recommended: nobody loses work
        statement: Edits made while disconnected are merged on reconnecting.
        scenarios:
          - Someone loses their connection | They keep typing | It is merged later
      - text: Editing pauses until they are back
        statement: Editing is paused while disconnected.
        scenarios:
          - Someone loses their connection | They keep typing | They are told that editing is paused
    fires: [Let several people edit a document at the same time]
    quiet: [Edit a document offline]
