topic: Backup and restore
for: feature
noun: backup
when:
  - =backup|=backups
  - back-up ... data|message|chat|file|photo|setting|database|everything|history|note|contact
  - be backed-up
unless:
  - backup code|email|phone|contact|generator|person|approver|payment
  - ^ show|display|highlight|hide|indicate & backup
  - date|age|size|time of ... backup
  - how old ... backup
  - ^ restore|import ... backup
  - back-up|backup ... database|server|production
  - database|server backup
  - disaster recovery
  - point-in-time recovery|restore
concerns:
  - id: contents
    impact: high
    subject: What a backup holds
    unless: [restore|encrypt*|password|location|folder|progress, import]
    answered:
      - include|exclude|everything|only|full|entire|complete
      - backup|back-up ... setting|message|photo|database|contact|media
    gap: It doesn't say what a backup holds.
    question: What must the backup hold?
    why: People find out what was left out only when they need it back.
    options:
      - text: Everything, including attachments and settings
        recommended: a restore leaves nothing missing
        statement: A backup holds all of the person's data, including attachments and settings.
        scenarios:
          - A backup was made | It is restored on an empty installation | Content, attachments and settings are all back
      - text: The content, without large attachments
        statement: A backup holds the content but no photos, videos or other attachments.
        scenarios:
          - A backup was made | It is restored | The content is back and attachments are marked as missing
    fires: [Add a backup feature]
    quiet: [Make a full backup, Show my backup codes, Display the size of each backup]

  - id: place
    impact: high
    subject: Where backups are kept
    unless: [restore|progress, encrypt*|password|import]
    answered:
      - export|download|cloud|drive|dropbox|icloud|s3|local*|sd|folder|server|nextcloud|webdav|disk|usb|storage|offsite|directory
    gap: It doesn't say where backups are kept.
    question: Where are backups kept?
    why: A backup on the same device is lost with it; one that we keep makes us answerable for the data.
    options:
      - text: In a place the person chooses, such as their own cloud storage
        recommended: it can survive a lost device, and we hold nothing extra
        statement: Backups are saved to a place that the person chooses, which can be off the device.
        scenarios:
          - A place was chosen | A backup is made | It is saved there
      - text: With us, under their account
        statement: Backups are kept by the service under the person's account.
        scenarios:
          - The device is lost | The person signs in on a new one | The backup is offered
    fires: [Add a backup feature]
    quiet: [Backup to Dropbox]

  - id: restoring
    impact: high
    subject: Restoring over newer data
    unless: [encrypt*|password|location|folder|progress]
    answered: [merge|overwrit*|replace|fresh|reinstall*, new phone|device]
    gap: It doesn't say what a restore does to data added since the backup.
    question: When a backup is restored, what happens to things added since it was made?
    why: A restore can wipe out newer work.
    options:
      - text: They are kept alongside what is restored
        recommended: restoring never loses anything
        statement: Restoring a backup adds what is missing and keeps everything newer.
        scenarios:
          - Something was added after the backup | The backup is restored | It is still there
      - text: They are lost, after a warning
        statement: Restoring a backup replaces all current data, after a warning.
        scenarios:
          - Something was added after the backup | The warning is accepted | Only what the backup holds remains
    fires: [Make a backup that can be restored]
    quiet: [Restore a backup on a new phone]

  - id: timing
    point: how-often
    impact: high
    subject: When backups are made
    unless: [restore|encrypt*|password|location|folder|progress, import]
    answered: [<frequency>, export|download|manual*|on-demand|every|before|button]
    gap: It doesn't say when backups are made.
    question: When are backups made?
    why: Everything since the last backup is what stands to be lost.
    options:
      - text: Every day once set up, and on request
        recommended: at most a day is lost, and nobody has to remember
        statement: Once set up, a backup is made every day and whenever the person asks; a failed one is reported.
        scenarios:
          - Backups are set up | A day passes | There is a new backup or a notice that it failed
      - text: Only on request
        statement: A backup is made only when the person asks for one.
        scenarios:
          - Nobody asks for a backup | A week passes | None is made
    fires: [Automatic backups]
    quiet: [Nightly backups]
