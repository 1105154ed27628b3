topic: Backing up a messenger
for: feature
in: [app]
when: [=backup|=backups|back-up|backing-up]
unless: [backup code, restore|import ... backup, database|server|sql backup]
concerns:
  - id: protection
    point: app-lock.from-whom
    impact: high
    subject: What protects a backup
    answered: [passphrase|password|unencrypted|plaintext]
    gap: It doesn't say what protects a backup.
    question: "What protects the backup: a passphrase that the person chooses, or a code that the app generates?"
    why: A backup holds every conversation, and a lost secret can't be recovered.
    options:
      - text: A generated code, which the person must confirm they have saved
        recommended: it can't be guessed
        statement: A backup is encrypted with a generated code, which the person must confirm they have saved.
        scenarios:
          - Backups are being turned on | The person continues | They are shown the code
      - text: A passphrase that the person chooses
        statement: A backup is encrypted with a passphrase that the person chooses.
        scenarios:
          - Backups are being turned on | The person continues | They enter one
    fires: ["Encrypted backups\n\nIt would be nice to keep my messages safe."]
    quiet: ["Show my backup codes\n\nIt would be nice to see them in the app."]

  - id: kept
    impact: high
    subject: How many backups are kept
    answered: [overwrite|rotat*|incremental, keep ... <number>]
    gap: It doesn't say how many backups are kept.
    question: Does each backup replace the last, or are several kept?
    why: One copy may be damaged; many fill the phone.
    options:
      - text: The latest two
        recommended: one bad copy isn't fatal
        statement: Of the backups made, the app keeps the latest two.
        scenarios:
          - Two backups exist | A third finishes | The oldest is removed
      - text: Only the latest
        statement: Of the backups made, the app keeps only the latest.
        scenarios:
          - Two backups exist | A third finishes | One remains
      - text: All, until the person deletes them
        statement: Of the backups made, the app keeps all, until the person deletes them.
        scenarios:
          - Two backups exist | A third finishes | Three remain
    fires: ["Encrypted backups\n\nIt would be nice to keep my messages safe."]
    quiet: ["Show my backup codes\n\nIt would be nice to see them in the app."]

  - id: failure
    impact: high
    subject: What happens when a backup can't be made
    answered: [fail*|error]
    gap: It doesn't say what happens when a backup can't be made.
    question: What happens when a backup can't be made, say because the storage is full or missing?
    why: People find out only when they need it.
    options:
      - text: The person is notified, and the last good one is kept
        recommended: it can be fixed in time
        statement: When a backup can't be made, the person is notified, and the last good one is kept.
        scenarios:
          - The storage is full | A backup is due | A notification gives the reason
      - text: It is tried again silently next time
        statement: When a backup can't be made, it is tried again silently next time.
        scenarios:
          - The storage is full | A backup is due | The settings show the last good date
    fires: ["Encrypted backups\n\nIt would be nice to keep my messages safe."]
    quiet: ["Show my backup codes\n\nIt would be nice to see them in the app."]
