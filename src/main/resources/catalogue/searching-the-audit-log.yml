topic: Looking through the audit log
for: feature
in: [brief]
process: true
when: [search|filter|query ... audit log|trail]
concerns:
  - id: by
    impact: high
    answered: [by]
    gap: It doesn't say what the audit log is searched by.
    subject: What the audit log is searched by
    question: Is it searched by person, action, record and date, or also by the words inside entries?
    why: Searching old and new values makes sensitive data findable.
    options:
      - text: By person, action, record and date
        recommended: it answers who did what
        statement: The audit log is searched by person, action, record and date.
        scenarios:
          - An entry holds an old address | An admin searches for that address | It is not found
      - text: Also by the words inside
        statement: The audit log is also searched by the text of its entries.
        scenarios:
          - An entry holds an old address | An admin searches for that address | It is found
    fires: [Let admins search the audit log]
    quiet: [Add an audit log]

  - id: gone
    impact: high
    answered: [deleted]
    gap: It doesn't say whether deleted people and records can be found in the log.
    subject: Whether deleted people and records can be found in the log
    question: Must it find entries about people and records that have since been deleted or renamed?
    why: Those are often what an investigation is about.
    options:
      - text: Yes, under the name they had then
        recommended: deleting something doesn't hide its trail
        statement: Audit entries are found under the names that applied at the time.
        scenarios:
          - A record was deleted | An admin searches for its name | Its entries are found
      - text: Only by date and action
        statement: Entries about deleted people and records are found only by date and action.
        scenarios:
          - A record was deleted | An admin searches for its name | Nothing is found by name
    fires: [Let admins search the audit log]
    quiet: [Add an audit log]
