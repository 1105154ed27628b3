topic: Invoices
process: true
when: [create|generate|issue|send|raise|produce|email ... invoice, =invoicing, invoice generation]
unless:
  - export|import|delete|search|filter|sort|remind*
  - invoice as ... pdf|attachment
noun: invoice
concerns:
  - id: when
    impact: high
    answered: [<frequency>|automatic*|manual*|when|after|on-demand]
    gap: It doesn't say when an invoice is issued.
    subject: When invoices are issued
    question: When is an invoice issued?
    why: An automatic invoice goes out on time, but nobody checks it first.
    options:
      - text: Someone checks a draft and sends it
        recommended: mistakes are caught before the customer sees them
        statement: An invoice stays a draft until someone checks and issues it.
        scenarios:
          - A draft invoice exists | Nobody issues it | The customer gets nothing
      - text: Automatically, with each sale
        statement: An invoice is issued automatically for each sale.
        scenarios:
          - A customer is buying | The sale completes | An invoice is issued
      - text: Automatically, once a month
        statement: Each customer gets one invoice a month for that month's charges.
        scenarios:
          - A customer had three charges | The month ends | One invoice lists all three
    fires: [Generate invoices for clients]
    quiet: [Generate invoices monthly]

  - id: correction
    point: changes-until
    impact: high
    answered: [credit-note|void|amend*|reissue|immutable]
    gap: It doesn't say how an issued invoice is corrected.
    subject: Correcting an issued invoice
    question: How is a mistake fixed once an invoice has been sent?
    why: In many countries an issued invoice must not be altered.
    options:
      - text: Cancel it with a credit note and issue a new one
        recommended: the books keep a full record
        statement: An issued invoice cannot be changed; it is corrected with a credit note and a new invoice.
        section: edge_cases
        scenarios:
          - An invoice has been issued | Someone corrects it | The original is unchanged and a credit note is added
      - text: Edit it and send it again
        statement: An issued invoice can be edited and sent again under the same number.
        section: edge_cases
        scenarios:
          - An invoice has been issued | Someone edits it | It keeps its number
    fires: [Generate invoices for clients]
    quiet: [Issue invoices and credit notes]

  - id: tax
    impact: high
    point: tax
    answered: [tax|vat|gst]
    gap: It doesn't say how tax is worked out.
    subject: Tax on invoices
    question: How is tax worked out on an invoice?
    why: Rates that depend on the customer or the goods are much more work than one rate.
    options:
      - text: A rate is picked for each line, from a list you keep
        recommended: it handles mixed rates without building in tax law
        statement: Each invoice line has a tax rate picked from a list, and the invoice shows net, tax and total.
        scenarios:
          - Two lines have different rates | The invoice is issued | It shows the tax at each rate
      - text: Automatically, from where the customer is
        statement: Tax on an invoice is worked out from the customer's location.
        scenarios:
          - Two customers are in different countries | Each is invoiced | Each invoice uses that country's rate
      - text: No tax is charged
        statement: Invoices carry no tax.
        scenarios:
          - A draft totals 100 | It is issued | The amount due is 100
    fires: [Generate invoices for clients]
    quiet: [Generate invoices with VAT]

  - id: numbering
    impact: medium
    answered: [number*|sequen*]
    gap: It doesn't say how invoices are numbered.
    subject: Invoice numbers
    question: How are invoices numbered?
    why: Tax offices usually expect unique numbers in sequence.
    options:
      - text: In one unbroken sequence
        recommended: it is what accountants expect
        statement: Each invoice gets the next number in an unbroken sequence when it is issued.
        section: outputs
        scenarios:
          - The last invoice was number 41 | Another is issued | It is number 42
      - text: By hand
        statement: Invoice numbers are typed in, and one already used is refused.
        section: outputs
        scenarios:
          - Number 41 exists | Someone enters 41 | It is refused
    fires: [Generate invoices for clients]
    quiet: [Generate numbered invoices]
