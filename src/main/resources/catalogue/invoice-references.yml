topic: Customers' references on invoices
for: feature
in: [brief, app]
when: [po|purchase-order|reference number & invoice|checkout]
unless: [supplier|vendor|match]
concerns:
  - id: reuse
    impact: high
    gap: It doesn't say whether a PO number carries over.
    subject: Whether a PO number carries over
    question: Is the number entered for each purchase, or kept for all the customer's future invoices?
    why: An old number gets an invoice rejected, and so does a missing one.
    options:
      - text: Kept until they change it, and editable for each purchase
        recommended: renewals aren't sent without one
        statement: A customer's PO number is kept for later invoices and can be changed for each purchase.
        scenarios:
          - A customer gave a number last time | The next invoice is issued | It carries the same number
      - text: Entered for each purchase
        statement: A PO number applies to one purchase.
        scenarios:
          - A customer gave a number last time | The next invoice is issued | It has none unless entered
    fires: [Add a PO number to invoices]
    quiet: [Match the supplier invoice by PO number]

  - id: later
    impact: high
    gap: It doesn't say whether a PO number can be added afterwards.
    subject: Whether a PO number can be added afterwards
    question: Can the number be added to an invoice that has already been issued?
    why: Customers often get it only afterwards.
    options:
      - text: Yes, leaving everything else unchanged
        recommended: the invoice gets paid
        statement: A PO number can be added to an issued invoice, and the change is recorded.
        scenarios:
          - An invoice is issued | The customer sends a number | It is added
      - text: No, the invoice must be reissued
        statement: An issued invoice must be reissued to add a PO number.
        scenarios:
          - An invoice is issued | The customer sends a number | It is reissued
    fires: [Add a PO number to invoices]
    quiet: [Match the supplier invoice by PO number]
