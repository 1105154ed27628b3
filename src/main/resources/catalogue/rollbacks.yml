topic: Rolling back a release
for: feature
in: [brief]
process: true
when: [roll-back|rollback|revert ... deployment|deploy|release]
concerns:
  - id: data
    impact: high
    answered: [migration|database]
    gap: It doesn't say what a rollback does about data changes.
    subject: What a rollback does about data changes
    question: What if the release also changed the database?
    why: The old version may not run on it, and undoing that loses what was entered since.
    options:
      - text: Only the code goes back; it is refused if the two don't fit
        recommended: no data is lost
        statement: A rollback restores only the code, and is refused if that version cannot run on the present database.
        scenarios:
          - A release changed the database | Someone rolls it back | The data is untouched
      - text: The database changes are undone too
        statement: A rollback also undoes the release's database changes, after a warning.
        scenarios:
          - A release changed the database | Someone rolls it back | The changes are undone
    fires: [Roll back a deployment with one click]
    quiet: [Revert a document to an earlier version]

  - id: next
    impact: high
    answered: [pause|freeze]
    gap: It doesn't say what stops a bad release from returning.
    subject: What stops a bad release from returning
    question: After a rollback, are automatic deployments paused?
    why: The next change would bring the fault straight back.
    options:
      - text: Yes, until someone resumes them
        recommended: the fault stays out
        statement: A rollback pauses automatic deployments until someone resumes them.
        scenarios:
          - A release was rolled back | Another change is merged | It is not deployed
      - text: "No"
        statement: Automatic deployments continue after a rollback.
        scenarios:
          - A release was rolled back | Another change is merged | It is deployed
    fires: [Roll back a deployment with one click]
    quiet: [Revert a document to an earlier version]
