topic: Keeping others from editing
for: feature
in: [brief]
process: true
when:
  - lock ... file|document|record ... while|editing
  - check-out ... document|file
  - who else is viewing|editing
  - prevent ... overwrit* ... other|each-other
concerns:
  - id: left
    unless: [who else]
    impact: high
    answered: [expire|override|timeout]
    gap: It doesn't say what happens to a forgotten lock.
    subject: What happens to a forgotten lock
    question: What happens when someone takes a lock and then goes home?
    why: Everyone else is stuck until they return.
    options:
      - text: It lapses after an idle hour, and admins can lift it
        recommended: nobody is blocked for long
        statement: A lock lapses after an idle hour, and admins can lift it; its holder's unsaved work is kept as a copy.
        scenarios:
          - Something has been locked since yesterday | A colleague needs it | They can edit it
      - text: It stays until they or an admin lift it
        statement: A lock stays until its holder or an admin lifts it.
        scenarios:
          - Something has been locked since yesterday | A colleague needs it | They must ask an admin
    fires: [Let people lock a file while they edit it]
    quiet: [Lock the account after failed logins]

  - id: others
    point: concurrent-edits
    when: [who else|prevent]
    impact: high
    answered: [warn|block]
    gap: It doesn't say what others can do while someone is editing.
    subject: What others can do while someone is editing
    question: While one person is editing, are the others stopped, or only warned?
    why: A warning still lets two people overwrite each other.
    options:
      - text: Warned, and a clash is shown on saving
        recommended: nobody is blocked and nothing is lost
        statement: People are warned when someone else is editing, and clashing changes are shown on saving.
        scenarios:
          - Someone is editing | A colleague starts to edit | They are warned and can go on
      - text: Stopped until the first is done
        statement: Only one person can edit at a time.
        scenarios:
          - Someone is editing | A colleague starts to edit | They can only read
    fires: [Show who else is viewing this record]
    quiet: [Lock the account after failed logins]

  - id: idle
    when: [who else]
    impact: high
    answered: [idle|active]
    gap: It doesn't say when someone stops being shown as present.
    subject: When someone stops being shown as present
    question: Is someone still shown if they have only left the tab open?
    why: People would wait for a colleague who is at lunch.
    options:
      - text: No, they drop off after five idle minutes
        recommended: it shows who is really there
        statement: People are shown as present until they have been idle for five minutes.
        scenarios:
          - A tab has been idle for ten minutes | A colleague opens the record | They are not shown
      - text: Yes, until they close it
        statement: People are shown as present while the page is open.
        scenarios:
          - A tab has been idle for ten minutes | A colleague opens the record | They are shown
    fires: [Show who else is viewing this record]
    quiet: [Lock the account after failed logins]
