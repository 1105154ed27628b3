topic: A record's past values
for: feature
in: [brief]
process: true
when:
  - history of =changes|=edits
  - field history
  - change-log|changelog for|on|of each|every|a ... record|contact|deal|task|customer
concerns:
  - id: which
    impact: high
    answered: [automat*|import]
    gap: It doesn't say which changes a record's history holds.
    subject: Which changes a record's history holds
    question: Are changes by imports and automations listed too, or only those made by people?
    why: They are the ones that nobody can otherwise explain, and there are many.
    options:
      - text: All, with the old value and who or what changed it
        recommended: any value can be explained
        statement: A record's history lists every change with its old value and the person or process that made it.
        scenarios:
          - An import changed a value | The history is opened | The import is listed
      - text: Only those made by people
        statement: A record's history lists changes made by people, with the old value.
        scenarios:
          - An import changed a value | The history is opened | The import is not listed
    fires: [Keep a history of changes to each contact]
    quiet: [Show my order history]

  - id: revert
    impact: high
    answered: [revert|restore|undo]
    gap: It doesn't say whether a change can be reverted from the history.
    subject: Whether a change can be reverted from the history
    question: Can people put an old value back from the history?
    why: It turns a record of events into a way to edit.
    options:
      - text: No, they only look
        recommended: it is simple, and retyping is easy
        statement: A record's history is read-only.
        scenarios:
          - A value was overwritten | Someone finds it in the history | They must retype the value
      - text: Yes, if they may edit the record
        statement: People who may edit a record can restore an old value from its history.
        scenarios:
          - A value was overwritten | Someone finds it in the history | They can restore it
    fires: [Keep a history of changes to each contact]
    quiet: [Show my order history]
