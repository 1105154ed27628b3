topic: Documents about staff
for: feature
in: [brief]
process: true
when: [employee|hr|personnel|staff document|file]
concerns:
  - id: readers
    point: who-sees
    impact: high
    answered: [only]
    gap: It doesn't say who can open an employee's documents.
    subject: Who can open an employee's documents
    question: Who can open someone's documents, besides HR?
    why: They hold pay, identity papers and health details.
    options:
      - text: The employee; managers only for kinds that HR allows
        recommended: each sees only what they need
        statement: An employee's documents are open to HR and the employee, and to their manager only for kinds that HR allows.
        scenarios:
          - A contract is on file | The person's manager opens the file | It is hidden unless HR allowed it
      - text: Nobody
        statement: An employee's documents are open only to HR.
        scenarios:
          - A contract is on file | The person's manager opens the file | It is hidden
    fires: [Store employee documents like contracts and IDs]
    quiet: [Store project documents]

  - id: kept
    point: retention
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long a leaver's documents are kept.
    subject: How long a leaver's documents are kept
    question: How long are they kept after the person leaves?
    why: The law requires keeping some for years, and erasing others soon.
    options:
      - text: A period that HR sets for each kind
        recommended: the duties differ by kind
        statement: A leaver's documents are erased after a period that HR sets for each kind.
        scenarios:
          - Someone left two years ago | Their file is reviewed | Those past their period are gone
      - text: Until HR deletes them
        statement: A leaver's documents are kept until HR deletes them.
        scenarios:
          - Someone left two years ago | Their file is reviewed | They are all there
    fires: [Store employee documents like contracts and IDs]
    quiet: [Store project documents]
