topic: No-shows and late cancellations
for: feature
in: [brief, app]
when:
  - no-show|noshow
  - cancellation fee|charge|penalty
  - late cancel*
  - charge|fee & cancel ... late|within|less-than
  - charge|fee & miss ... appointment|class|booking
concerns:
  - id: marked
    impact: high
    when: [no-show|noshow|miss]
    gap: It doesn't say who decides that someone didn't come.
    subject: Who decides that someone didn't come
    question: Who decides that someone didn't turn up?
    why: A forgotten check-in would count against a customer who came.
    options:
      - text: Staff mark it
        recommended: mistakes are rare
        statement: Someone counts as a no-show only when staff mark them so.
        scenarios:
          - Nobody checked a customer in | Their time passes | Nothing happens until staff mark it
      - text: It is automatic, 15 minutes after the start
        statement: Someone not checked in 15 minutes after the start counts as a no-show.
        scenarios:
          - Nobody checked a customer in | Their time passes | They count as a no-show
    fires: [Charge a no-show fee]
    quiet: [Show no results]

  - id: collect
    impact: high
    when: [fee|charge|penalty|policy]
    gap: It doesn't say how a cancellation or no-show fee is collected.
    subject: How a cancellation or no-show fee is collected
    question: How is the fee collected from someone who hasn't paid anything yet?
    why: Without a card on file it is rarely paid.
    options:
      - text: From a card given when booking, with the terms accepted
        recommended: the fee is really collected
        statement: Booking needs a card and acceptance of the fee, which is charged to that card.
        scenarios:
          - A customer paid nothing up front | A fee falls due | The card is charged
      - text: It is owed before their next booking
        statement: A fee is added to the account and must be paid before the next booking.
        scenarios:
          - A customer paid nothing up front | A fee falls due | They owe it
    fires: [Charge a no-show fee]
    quiet: [Show no results]

  - id: waive
    impact: high
    when: [fee|charge|penalty|policy]
    gap: It doesn't say whether a cancellation or no-show fee can be waived.
    subject: Whether a cancellation or no-show fee can be waived
    question: Can the fee be waived, say for illness or a first offence?
    why: A rigid fee loses good customers.
    options:
      - text: Yes, by staff, with a reason
        recommended: there is room for judgement
        statement: Staff can waive the fee, giving a reason.
        scenarios:
          - A customer was ill | They ask to be let off | Staff waive it
      - text: The first is always waived, and no others
        statement: A customer's first fee is waived, and no later one.
        scenarios:
          - A customer was ill | They ask to be let off | It is waived only if it is their first
    fires: [Charge a no-show fee]
    quiet: [Show no results]

  - id: moving
    impact: high
    when: [cancel*]
    gap: It doesn't say whether moving a booking counts as cancelling.
    subject: Whether moving a booking counts as cancelling
    question: Does moving a booking at short notice count as a late cancellation?
    why: People could move it a week ahead and then cancel for free.
    options:
      - text: "Yes"
        recommended: the slot is lost either way
        statement: Moving a booking after the cut-off counts as a late cancellation.
        scenarios:
          - It starts in two hours | The customer moves it | It counts as a late cancellation
      - text: No, one move is free
        statement: A booking can be moved once for free at any time.
        scenarios:
          - It starts in two hours | The customer moves it | It is free the first time
    fires: [Charge a cancellation fee]
    quiet: [Show no results]
