topic: Credit notes and statements
for: feature
in: [brief, app]
when: [credit-note|credit-memo, account|customer|monthly statement & customer|client|invoice|send, void|cancel ... invoice]
unless: [bank statement, supplier|vendor]
concerns:
  - id: paid
    impact: high
    unless: [statement]
    gap: It doesn't say what a credit does to a paid invoice.
    subject: What a credit does to a paid invoice
    question: If the invoice has already been paid, is the money refunded or kept against the next one?
    why: The books must show where it went.
    options:
      - text: Staff choose each time
        recommended: both are common
        statement: When a paid invoice is credited, staff choose a refund or credit against later invoices.
        scenarios:
          - An invoice is paid | It is credited | Staff are asked
      - text: Always kept as credit
        statement: Crediting a paid invoice leaves credit against later invoices.
        scenarios:
          - An invoice is paid | It is credited | The customer has credit
    fires: [Issue credit notes]
    quiet: [Import the bank statement for a customer]

  - id: part
    impact: high
    unless: [statement|void|cancel]
    gap: It doesn't say whether part of an invoice can be credited.
    subject: Whether part of an invoice can be credited
    question: Can part of an invoice be credited, or only all of it?
    why: Tax has to be reversed line by line.
    options:
      - text: Any lines or amount, up to the invoice's total
        recommended: small errors need no new invoice
        statement: A credit note can cover any lines or amount, up to what is left of its invoice.
        scenarios:
          - One line of an invoice was wrong | Staff correct it | That line is credited
      - text: Only all of it
        statement: A credit note reverses a whole invoice.
        scenarios:
          - One line of an invoice was wrong | Staff correct it | It is credited and issued again
    fires: [Issue credit notes]
    quiet: [Import the bank statement for a customer]

  - id: content
    impact: high
    when: [statement]
    gap: It doesn't say what a statement lists.
    subject: What a statement lists
    question: Does the statement list all activity in the period, or only what is still unpaid?
    why: One is for reconciling and the other for chasing.
    options:
      - text: All activity, with opening and closing balance
        recommended: customers can reconcile it
        statement: A statement lists all activity in its period, with opening and closing balances.
        scenarios:
          - An invoice was issued and paid in the period | The statement is made | Both entries are listed
      - text: Only what is unpaid
        statement: A statement lists only what is unpaid.
        scenarios:
          - An invoice was issued and paid in the period | The statement is made | It is not listed
    fires: [Send customers a monthly statement]
    quiet: [Import the bank statement for a customer]

  - id: idle
    impact: high
    when: [statement]
    gap: It doesn't say who gets a statement.
    subject: Who gets a statement
    question: Do customers with no activity and nothing owing get one too?
    why: An empty statement looks like a bill.
    options:
      - text: "No"
        recommended: it avoids needless mail
        statement: No statement goes to a customer with no activity and no balance.
        scenarios:
          - A customer has no activity or balance | Statements are sent | They get none
      - text: "Yes"
        statement: Every customer gets a statement.
        scenarios:
          - A customer has no activity or balance | Statements are sent | They get one
    fires: [Send customers a monthly statement]
    quiet: [Import the bank statement for a customer]
