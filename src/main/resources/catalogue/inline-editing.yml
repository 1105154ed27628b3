topic: Editing in place
for: feature
in: [brief]
process: true
when: [inline|in-line|in-place edit, edit ... ... inline|in-place, edit ... directly in|from ... table|list|grid]
concerns:
  - id: saving
    impact: high
    answered: [save|autosave]
    gap: It doesn't say when an edit in place is saved.
    subject: When an edit in place is saved
    question: Is each change saved as soon as people leave the cell, or all together with a Save button?
    why: Saving at once is quick, but a stray keystroke changes real data.
    options:
      - text: As soon as they leave it, with Undo
        recommended: it is as quick as a spreadsheet
        statement: An edit in place is saved on leaving the cell and can be undone.
        scenarios:
          - Someone changed a cell | They click elsewhere | It is saved and Undo is offered
      - text: Together, with a Save button
        statement: Edits in place are saved together when Save is chosen.
        scenarios:
          - Someone changed a cell | They click elsewhere | It is marked as unsaved
    fires: [Allow inline editing in the table]
    quiet: [Edit a customer's details]

  - id: moving
    impact: high
    answered: [refresh]
    gap: It doesn't say what happens to a row that stops matching.
    subject: What happens to a row that stops matching
    question: If an edit means the row no longer fits the current filter or order, does it move at once?
    why: Rows that jump away mid-edit make people change the wrong one.
    options:
      - text: It stays until the list is refreshed
        recommended: people can check and correct it
        statement: An edited row keeps its place until the list is refreshed.
        scenarios:
          - A list is filtered by status | A row's status is changed | The row stays in place
      - text: It moves or disappears at once
        statement: An edited row moves or disappears as soon as it is saved.
        scenarios:
          - A list is filtered by status | A row's status is changed | The row disappears
    fires: [Allow inline editing in the table]
    quiet: [Edit a customer's details]
