topic: Lending and returns
process: true
when:
  - borrow|lend ... book|equipment|tool|item|device
  - library & =books & loan|member|borrow|lend|return
  - library management
unless:
  - borrow-checker|rust|money|mortgage
noun: item
concerns:
  - id: period
    impact: high
    answered: [<number> <time-unit>, due-date|loan-period]
    gap: It doesn't say how long something can be borrowed.
    subject: Length of a loan
    question: How long can something be borrowed?
    why: Long loans keep others waiting.
    options:
      - text: Three weeks, renewable if nobody is waiting
        recommended: it is generous without blocking others
        statement: A loan lasts three weeks and can be renewed unless someone is waiting for the item.
        scenarios:
          - Someone is waiting for an item | Its borrower tries to renew | It is refused
      - text: Staff set a return date each time
        statement: Staff set the return date of each loan.
        scenarios:
          - An item is being lent | Staff set a date | The borrower sees that date
    fires: [Members can borrow books]
    quiet: [Members can borrow books for 14 days]

  - id: overdue
    impact: high
    answered: [overdue|fine|late]
    gap: It doesn't say what happens when something is returned late.
    subject: Late returns
    question: What happens when something isn't returned on time?
    why: Fines mean handling money; with no consequence, things don't come back.
    options:
      - text: A reminder, and no new loans until it is back
        recommended: things come back without money changing hands
        statement: A borrower with an overdue item is reminded and cannot borrow more until it is returned.
        section: edge_cases
        scenarios:
          - An item is overdue | Its borrower asks for another | It is refused
      - text: A fine for each day
        statement: An overdue item adds a daily fine, set by staff, to its borrower's account.
        section: edge_cases
        scenarios:
          - An item is three days overdue | It is returned | Three days' fine is owed
    fires: [Build a library management system]
    quiet: [Lend equipment and charge a fine]

  - id: waiting
    impact: high
    answered: [hold|reserve|queue|waitlist|waiting-list]
    gap: It doesn't say whether people can queue for something that is out.
    subject: Items that are out on loan
    question: Can people queue for something that is out on loan?
    why: A queue means holding returned items for the next person.
    options:
      - text: Yes, first come, first served
        recommended: popular items are shared fairly
        statement: People can queue for an item on loan, and the first in line is told when it is back.
        scenarios:
          - Two people are waiting | The item is returned | The first is told
      - text: No, they check back later
        statement: An item on loan shows its due date and cannot be queued for.
        scenarios:
          - An item is on loan | Someone opens it | Its due date is shown
    fires: [Staff can borrow equipment]
    quiet: [Borrow a book or place a hold]
