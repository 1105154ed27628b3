topic: Recording who looked
for: feature
in: [brief]
process: true
when:
  - log|record|track|audit ... ... someone|staff|who|user view|access|open|read|download & data|record|file|document|profile
  - access log|logging
unless: [nginx|server|http]
concerns:
  - id: what
    impact: high
    answered: [export|search]
    gap: It doesn't say what counts as looking at a record.
    subject: What counts as looking at a record
    question: Does it count only when a record is opened, or also when it shows in lists, searches and exports?
    why: An export reveals the most, and lists would swamp the log.
    options:
      - text: Opening it, and exports; searches as one entry
        recommended: it answers who saw what and stays readable
        statement: Opening or exporting a record is logged for that record, and a search is logged as one entry.
        scenarios:
          - Someone exports 500 records | The log is read | Each record shows the export
      - text: Only opening it
        statement: Only opening a record is logged.
        scenarios:
          - Someone exports 500 records | The log is read | The export is not logged
    fires: [Log every time someone views a customer's personal data]
    quiet: [View the error log]

  - id: readers
    point: who-sees
    impact: high
    answered: [admin|compliance]
    gap: It doesn't say who reads the log of who looked.
    subject: Who reads the log of who looked
    question: Who gets to see who has looked?
    why: It is also a record of what staff do all day.
    options:
      - text: Only named admins
        recommended: it serves investigations, not gossip
        statement: The access log is open only to named admins.
        scenarios:
          - Someone has looked at a record | The log is wanted | Only they can read it
      - text: The record's owner or subject too
        statement: The access log of a record is open to named admins and to the record's owner or subject.
        scenarios:
          - Someone has looked at a record | The log is wanted | The owner or subject can read it
    fires: [Log every time someone views a customer's personal data]
    quiet: [View the error log]
