topic: Notes on records
for: feature
in: [brief]
process: true
when:
  - private|internal note|comment & customer|contact|record|account|client|deal|candidate|order|employee|profile
  - add|leave|keep ... =notes to|on|about ... customer|contact|account|client|deal|candidate|lead
unless: [ticket|toot|moderat*|patient]
concerns:
  - id: readers
    point: who-sees
    impact: high
    answered: [only ... see|visible]
    gap: It doesn't say who can read a note on a record.
    subject: Who can read a note on a record
    question: "Who can read a note: only its author, or all staff who can see the record?"
    why: "\"Private\" can mean hidden from the customer, or from colleagues too."
    options:
      - text: All staff who can see the record, never the person it is about
        recommended: the team shares what it knows
        statement: Notes are shown to staff who can see the record, and not to the person it is about.
        scenarios:
          - Someone wrote a note | A colleague opens the record | They see the note
      - text: Only its author
        statement: A note is shown only to its author.
        scenarios:
          - Someone wrote a note | A colleague opens the record | They don't see it
    fires: [Add private notes to a customer record]
    quiet: [Let people take notes in a lesson]

  - id: changing
    impact: high
    answered: [edit|delete]
    gap: It doesn't say whether a note can be changed later.
    subject: Whether a note can be changed later
    question: Can a note be changed or removed afterwards?
    why: Notes get used as evidence of what was agreed.
    options:
      - text: By its author, and earlier wording is kept
        recommended: slips can be fixed without rewriting history
        statement: A note can be edited by its author, and its earlier wording is kept.
        scenarios:
          - A note is a week old | Its author edits it | It is marked as edited
      - text: No, only added to
        statement: A note cannot be changed or removed.
        scenarios:
          - A note is a week old | Its author edits it | It is refused
    fires: [Add private notes to a customer record]
    quiet: [Let people take notes in a lesson]
