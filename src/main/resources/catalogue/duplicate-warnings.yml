topic: Warning of a duplicate
for: feature
in: [brief]
process: true
when:
  - warn|alert|stop|prevent|block|flag|check ... ... ... already exists
  - warn ... ... duplicate
  - flag|detect|catch|prevent|block duplicate invoice|bill|payment|expense|claim
unless: [file|folder|username]
concerns:
  - id: same
    point: duplicates.sameness
    unless: [invoice|bill|payment|expense|claim]
    impact: high
    answered: [same ... email|name|phone|number]
    gap: It doesn't say when a new record counts as a duplicate.
    subject: When a new record counts as a duplicate
    question: "What makes it a duplicate: the same email address or number, or also a similar name?"
    why: Exact matches miss typos; loose ones cry wolf.
    options:
      - text: The same email address or number, or a very similar name
        recommended: it catches typos too
        statement: A record counts as a possible duplicate if its email address or number is the same or its name is very similar.
        scenarios:
          - A record has nearly the same name | A new one is entered | It counts as a possible duplicate
      - text: Only the same email address or number
        statement: A record counts as a duplicate only if its email address or number is the same.
        scenarios:
          - A record has nearly the same name | A new one is entered | It does not count
    fires: [Warn me when I create a contact that already exists]
    quiet: [Warn me before leaving the page]

  - id: same-bill
    point: duplicates.sameness
    when: [invoice|bill|payment|expense|claim]
    impact: high
    answered: [same ... number|amount]
    gap: It doesn't say when a bill counts as a duplicate.
    subject: When a bill counts as a duplicate
    question: "What makes it a duplicate: the same supplier and number, or also the same amount around the same date?"
    why: Resent bills often get a new number, while monthly ones share an amount.
    options:
      - text: "Either: same number, or same amount within 7 days"
        recommended: paying twice costs more than a false alarm
        statement: A bill is a possible duplicate if its supplier and number match another's, or its supplier and amount do within 7 days.
        scenarios:
          - A bill has a new number but the same supplier, amount and date | It is entered | It is flagged
      - text: Only the same supplier and number
        statement: A bill is a duplicate only if its supplier and number match another's.
        scenarios:
          - A bill has a new number but the same supplier, amount and date | It is entered | It is not flagged
    fires: [Flag duplicate invoices from suppliers]
    quiet: [Warn me before leaving the page]

  - id: unseen
    unless: [invoice|bill|payment|expense|claim]
    impact: high
    answered: [permission|access]
    gap: It doesn't say whether duplicates are checked against hidden records.
    subject: Whether duplicates are checked against hidden records
    question: What if the match is a record that the person isn't allowed to see?
    why: Saying nothing creates the duplicate; showing it reveals a colleague's record.
    options:
      - text: They are told it exists and who owns it
        recommended: they can ask the owner
        statement: A match that the person cannot see is reported with only its owner's name.
        scenarios:
          - The match belongs to a colleague | A new one is entered | They are told who owns it
      - text: It is ignored
        statement: Only records that the person can see are checked for duplicates.
        scenarios:
          - The match belongs to a colleague | A new one is entered | Nothing is said
    fires: [Warn me when I create a contact that already exists]
    quiet: [Warn me before leaving the page]
