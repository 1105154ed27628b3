topic: Receipts and past invoices
for: feature
in: [brief, app]
when:
  - download|view|see|access|print|resend ... =invoices|invoice|receipt & customer|client|past|my|their|previous|user
  - billing|payment|invoice history
  - email|send ... receipt
  - receipt ... after|for ... purchase|payment
  - billing portal
  - billing address|details & invoice|change|update|edit
  - request|download ... vat|tax invoice|receipt
unless: [read|delivery receipt, expense|supplier|vendor|delete|export|scan|upload]
concerns:
  - id: frozen
    impact: high
    gap: It doesn't say whether past billing documents change.
    subject: Whether past billing documents change
    question: If a customer's name, address or tax details change, do their earlier invoices and receipts change too?
    why: An issued invoice is a legal record, but customers ask for corrections.
    options:
      - text: No, each stays as it was issued
        recommended: it matches the books
        statement: Invoices and receipts stay as they were issued.
        scenarios:
          - A customer has changed address | They open an old invoice or receipt | It shows the old address
      - text: They can ask for a corrected copy
        statement: A customer can have an invoice or receipt reissued with new details, and the original is kept.
        scenarios:
          - A customer has changed address | They open an old invoice or receipt | They can ask for a corrected copy
    fires: [Customers can download their past invoices]
    quiet: [Send a read receipt]

  - id: who
    impact: high
    point: who-sees
    answered: [admin|owner|billing-contact]
    gap: It doesn't say who gets billing documents.
    subject: Who gets billing documents
    question: When an account has several people, who gets to see its invoices and receipts?
    why: The accountant is rarely the person who bought.
    options:
      - text: The payer and any billing contacts they name
        recommended: finance gets them and others don't
        statement: Invoices and receipts are open to the payer and the billing contacts they name.
        scenarios:
          - An account has several members | An ordinary member looks for an invoice | They can't see it
      - text: Everyone on the account
        statement: Invoices and receipts are open to everyone on the account.
        scenarios:
          - An account has several members | An ordinary member looks for an invoice | They can see it
    fires: [Customers can download their past invoices]
    quiet: [Send a read receipt]

  - id: refunds
    impact: high
    unless: [number|address|details|contact]
    gap: It doesn't say how refunds appear in billing documents.
    subject: How refunds appear in billing documents
    question: How does a refunded payment appear?
    why: The documents have to add up to the bank statement.
    options:
      - text: The original stays, with a credit note beside it
        recommended: accountants need both
        statement: A refund gets its own credit note, and the original document stays.
        scenarios:
          - A payment was refunded | The customer looks at their documents | They see both
      - text: The original is marked as refunded
        statement: A refunded payment's document is marked as refunded.
        scenarios:
          - A payment was refunded | The customer looks at their documents | They see one marked document
    fires: [Customers can download their past invoices]
    quiet: [Send a read receipt]
