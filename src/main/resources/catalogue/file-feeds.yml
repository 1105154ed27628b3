topic: Files delivered to other systems
for: feature
in: [brief]
process: true
when: [dump|export|drop|send|deliver|upload|push ... ... to|into|via s3|sftp|ftp|bucket|blob-storage]
unless: [photo|image|avatar]
concerns:
  - id: extent
    impact: high
    answered: [full|incremental|delta|snapshot]
    gap: It doesn't say whether a delivered file is complete or only changes.
    subject: Whether a delivered file is complete or only changes
    question: Does each file hold everything, or only what changed since the last one?
    why: Changes alone are small, but one missed file leaves the receiver wrong for good.
    options:
      - text: Everything, every time
        recommended: any one file is enough
        statement: Each delivered file holds all current records.
        scenarios:
          - A record hasn't changed | The next file is made | The record is in it
      - text: Only changes, including deletions
        statement: Each delivered file holds the records added, changed or deleted since the last.
        scenarios:
          - A record hasn't changed | The next file is made | The record is not in it
    fires: [Ops wants a nightly CSV dump to S3]
    quiet: [Store avatars in S3]

  - id: layout
    impact: high
    answered: [schema|fixed]
    gap: It doesn't say whether a delivered file's columns may change.
    subject: Whether a delivered file's columns may change
    question: When the product gains or renames a field, may the file's columns change?
    why: A program reads this file, and breaks without telling anyone.
    options:
      - text: New ones go at the end; nothing is renamed or removed
        recommended: readers keep working
        statement: New columns are added at the end of the file, and none is renamed or removed.
        scenarios:
          - A field is added to the product | The next file is made | The new column is last
      - text: Never, unless the receiver asks
        statement: The file's columns change only when the receiver asks.
        scenarios:
          - A field is added to the product | The next file is made | The columns are unchanged
    fires: [Ops wants a nightly CSV dump to S3]
    quiet: [Store avatars in S3]
