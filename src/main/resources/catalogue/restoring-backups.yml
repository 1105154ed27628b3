topic: Restoring a backup
for: feature
in: [brief, app]
when: [restore|import ... backup, backup ... restore]
unless: [database|server|sql]
concerns:
  - id: existing
    point: backup.restoring
    impact: high
    subject: What a restore does to newer content
    answered: [merge|overwrite]
    gap: It doesn't say what a restore does to newer content.
    question: What happens to things that are newer than the backup being restored?
    why: Restoring an old backup can wipe out months.
    options:
      - text: Kept, and merged with the backup
        recommended: nothing is lost
        statement: When a backup is restored, newer content is kept, and merged with the backup.
        scenarios:
          - The app holds items newer than the backup | It is restored | Both are there
      - text: Replaced, after a warning that says how much
        statement: When a backup is restored, newer content is replaced, after a warning that says how much.
        scenarios:
          - The app holds items newer than the backup | It is restored | Only the backup's items remain
    fires: [Restore a backup on the phone]
    quiet: [Restore the database backup]

  - id: choice
    impact: high
    subject: Which backup is restored
    answered: [choose|select|pick]
    gap: It doesn't say which backup is restored.
    question: When there are several backups, is the newest used, or does the person pick one by its date and size?
    why: The newest may be the damaged one.
    options:
      - text: Picked from a list with dates and sizes, newest first
        recommended: they see what they will get
        statement: The backup to restore is picked from a list with dates and sizes, newest first.
        scenarios:
          - Three backups exist | The person starts a restore | All three are listed
      - text: Always the newest
        statement: The backup to restore is always the newest.
        scenarios:
          - Three backups exist | The person starts a restore | No choice is offered
    fires: [Restore a backup on the phone]
    quiet: [Restore the database backup]

  - id: damaged
    impact: high
    subject: What a damaged backup does
    answered: [corrupt*|damage*|fail*]
    gap: It doesn't say what a damaged backup does.
    question: What happens if the backup turns out to be damaged part-way through?
    why: A half-finished restore can leave less than before.
    options:
      - text: It changes nothing, and the person is told why
        recommended: trying is always safe
        statement: A damaged backup changes nothing, and the person is told why.
        scenarios:
          - A backup is damaged | It is restored | The app is as before
      - text: It is restored as far as possible, with a list of what was lost
        statement: A damaged backup is restored as far as possible, with a list of what was lost.
        scenarios:
          - A backup is damaged | It is restored | The readable part is there
    fires: [Restore a backup on the phone]
    quiet: [Restore the database backup]
