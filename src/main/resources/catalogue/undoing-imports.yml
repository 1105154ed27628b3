topic: Undoing an import
for: feature
in: [brief]
process: true
when: [undo|revert|roll-back|rollback|reverse ... import|bulk|batch]
concerns:
  - id: since
    impact: high
    answered: [edited|modified]
    gap: It doesn't say what undoing does to records edited since.
    subject: What undoing does to records edited since
    question: What happens to records that someone has edited or used since?
    why: Undoing would throw their work away too.
    options:
      - text: They are left alone and listed
        recommended: nobody's work is lost
        statement: Undoing skips records that were changed or used since, and lists them.
        scenarios:
          - An affected record was edited afterwards | The undo runs | It is kept and listed
      - text: They are undone as well, after a warning
        statement: Undoing also reverts records that were changed since, after a warning.
        scenarios:
          - An affected record was edited afterwards | The undo runs | It is reverted
    fires: [Undo an import]
    quiet: [Import contacts from a file]

  - id: window
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long an import can be undone.
    subject: How long an import can be undone
    question: For how long can it be undone?
    why: The earlier values must be kept for that long.
    options:
      - text: 7 days
        recommended: mistakes show within days
        statement: An import or bulk change can be undone for 7 days.
        scenarios:
          - It ran 10 days ago | Someone wants to undo it | It is too late
      - text: Only until the next one
        statement: An import or bulk change can be undone until the next one runs.
        scenarios:
          - It ran 10 days ago | Someone wants to undo it | It works if none has run since
    fires: [Undo an import]
    quiet: [Import contacts from a file]
