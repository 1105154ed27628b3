topic: Chasing unpaid invoices
for: feature
in: [brief, app]
when:
  - payment reminder
  - remind*|chase ... ... overdue|unpaid|late|outstanding invoice|bill|payment|balance
  - overdue|unpaid invoice reminder
unless: [<number> day|week, opt-out|unsubscribe]
concerns:
  - id: schedule
    impact: high
    gap: It doesn't say when payment reminders are sent.
    subject: When payment reminders are sent
    question: When are reminders sent, and when do they stop?
    why: Endless reminders get filtered, and one is easily missed.
    options:
      - text: 1, 7 and 14 days after the due date, then staff take over
        recommended: most pay, and the rest get a person
        statement: Payment reminders go 1, 7 and 14 days after the due date, and staff are then told.
        scenarios:
          - An invoice is 40 days overdue | Nobody has paid | Three were sent and staff were told
      - text: Every week until it is paid
        statement: A payment reminder goes every week until the invoice is paid.
        scenarios:
          - An invoice is 40 days overdue | Nobody has paid | Reminders are still sent
    fires: [Send payment reminders for overdue invoices]
    quiet: [Send meeting reminders]

  - id: hold
    impact: high
    gap: It doesn't say whether payment reminders can be held.
    subject: Whether payment reminders can be held
    question: Can reminders be held for an invoice that is disputed, or a customer who has promised to pay?
    why: Chasing them sours the relationship.
    options:
      - text: Yes, for an invoice or a customer
        recommended: staff keep control
        statement: Staff can hold payment reminders for an invoice or a customer.
        scenarios:
          - An invoice is disputed | Its reminder is due | None is sent while held
      - text: "No"
        statement: Payment reminders go for every overdue invoice.
        scenarios:
          - An invoice is disputed | Its reminder is due | It is sent
    fires: [Send payment reminders for overdue invoices]
    quiet: [Send meeting reminders]

  - id: several
    impact: high
    gap: It doesn't say how several overdue invoices are chased.
    subject: How several overdue invoices are chased
    question: Does a customer with several overdue invoices get one reminder or one for each?
    why: Five emails on one morning look like a fault.
    options:
      - text: One, listing all that is owed
        recommended: they see the whole debt
        statement: A customer gets one reminder listing all overdue invoices.
        scenarios:
          - A customer has five overdue invoices | Reminders are sent | One is sent
      - text: One for each invoice
        statement: Each overdue invoice gets its own reminder.
        scenarios:
          - A customer has five overdue invoices | Reminders are sent | Five are sent
    fires: [Send payment reminders for overdue invoices]
    quiet: [Send meeting reminders]
