topic: Invoices
process: true
when:
  - create|generate|issue|send|raise|produce|email ... invoice
  - =invoicing
  - invoice generation
  - invoice be emailed|sent|issued|generated
  - ^ bill ... customer|client
unless: [export|import|delete|search|filter|sort|remind*, invoice as ... pdf|attachment, credit-note]
noun: invoice
concerns:
  - id: opted-out
    impact: high
    when: [opt-out|unsubscribe]
    answered: [except|unless|still|regardless|marketing]
    gap: It doesn't say whether opting out of email also stops invoices and payment reminders.
    subject: Invoices for someone who has opted out
    question: Does a customer who opts out of email still get invoices and payment reminders?
    why: They can't pay a bill they never saw, but they were promised no email.
    options:
      - text: Yes; opting out stops every email except those about payment
        recommended: bills still arrive, and the opt-out page can say so
        statement: Opting out of email stops all messages except invoices and payment reminders.
        scenarios:
          - A customer has opted out | An invoice is issued | It is emailed to them
      - text: No; they see invoices and reminders in their account instead
        statement: A customer who has opted out gets no invoice or reminder by email, and finds them in their account.
        scenarios:
          - A customer has opted out | An invoice is issued | No email is sent, and it is in their account
    fires: [Email invoices monthly. Customers can unsubscribe.]
    quiet: [Email invoices monthly]

  - id: reminder-clock
    impact: high
    when: [remind* ... ... <number> day|week]
    answered: [after|from|past|before ... due|issue|issued|sent|sending, overdue]
    gap: It doesn't say from which date the wait before a payment reminder is counted.
    subject: When the wait for a reminder starts
    question: Are the days before a payment reminder counted from the invoice date or from the due date?
    why: Counted from the invoice date, a reminder can reach someone who isn't late yet.
    options:
      - text: From the due date
        recommended: only people who are late are chased
        statement: The wait before a payment reminder is counted from the invoice's due date.
        scenarios:
          - An invoice is not yet due | The same number of days has passed since it was issued | No reminder is sent
      - text: From the invoice date
        statement: The wait before a payment reminder is counted from the day the invoice was issued.
        scenarios:
          - An invoice is unpaid | The wait has passed since it was issued | A reminder is sent
    fires: [Email invoices monthly. Send a reminder after 10 days.]
    quiet: [Email invoices monthly. Send a reminder 10 days after the due date.]

  - id: reminder-repeats
    impact: high
    when: [remind*]
    answered: [once|repeat*|second|every <number>|week, until]
    gap: It doesn't say what follows when a payment reminder is ignored.
    subject: After an ignored reminder
    question: What if an invoice is still unpaid, or only partly paid, after the reminder?
    why: One reminder is easily missed, and endless ones annoy.
    options:
      - text: Remind again at the same interval, three times in all, then flag it for staff
        recommended: most get paid, and a person takes over the rest
        statement: An invoice with any amount open gets up to three reminders at the same interval, and is then flagged for staff.
        scenarios:
          - Three reminders were ignored | The interval passes again | None is sent, and the invoice is flagged
      - text: Send only the one reminder
        statement: An invoice with any amount open gets one reminder and no more.
        scenarios:
          - The reminder was ignored | More time passes | Nothing further is sent
    fires: [Email invoices monthly. Send a reminder after 10 days.]
    quiet: [Email invoices monthly]

  - id: when
    impact: high
    unless: [recurring]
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
