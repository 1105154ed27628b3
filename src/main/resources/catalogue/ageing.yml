topic: Ageing of debts
for: feature
in: [brief]
process: true
when:
  - accounts-receivable|accounts-payable report|ageing|aging
  - receivable|payable|debtor|creditor & aged|ageing|aging
  - =ageing|=aging report
concerns:
  - id: from
    impact: high
    answered: [due-date|invoice-date]
    gap: It doesn't say from when a debt is aged.
    subject: From when a debt is aged
    question: Is a debt's age counted from the invoice date, or from the due date?
    why: The same invoice lands in a different band.
    options:
      - text: From the due date, in 30-day bands
        recommended: it shows what is really late
        statement: Debts are aged from their due date, in 30-day bands.
        scenarios:
          - An invoice is 40 days old and 10 days overdue | The report is run | It is in the first overdue band
      - text: From the invoice date, in 30-day bands
        statement: Debts are aged from their invoice date, in 30-day bands.
        scenarios:
          - An invoice is 40 days old and 10 days overdue | The report is run | It is in the 31 to 60 day band
    fires: [Add an aged receivables report]
    quiet: [Show each customer's age]

  - id: as-of
    impact: high
    answered: [as-of|as-at]
    gap: It doesn't say whether ageing can be run for a past date.
    subject: Whether ageing can be run for a past date
    question: Must it show the position on a past date, such as last month's end?
    why: Accountants need that to agree it with the books.
    options:
      - text: Yes, for any date
        recommended: it can be reconciled
        statement: The ageing report can be run as of any past date.
        scenarios:
          - An invoice was paid after month end | The report is wanted for month end | The invoice shows as unpaid
      - text: No, only today
        statement: The ageing report shows only today's position.
        scenarios:
          - An invoice was paid after month end | The report is wanted for month end | It can't be run for that date
    fires: [Add an aged receivables report]
    quiet: [Show each customer's age]
