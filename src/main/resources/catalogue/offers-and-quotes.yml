topic: Agreeing a price
for: feature
in: [brief, app]
when:
  - make|submit|send a|an =offer & buyer|seller|listing|item|price
  - counter-offer|counteroffer|haggle
  - negotiate ... price
  - request ... quote|quotation & customer|buyer|price|b2b|bulk|client|visitor
  - request-a-quote
  - accept ... quote
unless: [job|candidate|supplier]
concerns:
  - id: valid
    impact: high
    answered: [expir*|valid]
    gap: It doesn't say how long a proposed price stands.
    subject: How long a proposed price stands
    question: How long does a proposed price stay open?
    why: Costs and stock change while it waits.
    options:
      - text: Until an expiry date shown with it
        recommended: nobody is held to a stale price
        statement: A proposed price lapses on an expiry date shown with it.
        scenarios:
          - A price was proposed a month ago | The other side accepts it | It is refused if the date has passed
      - text: Until it is withdrawn
        statement: A proposed price stands until it is withdrawn.
        scenarios:
          - A price was proposed a month ago | The other side accepts it | It is accepted
    fires: [Let buyers make an offer on a listing]
    quiet: [Send an offer to the candidate]

  - id: accepted
    impact: high
    gap: It doesn't say what accepting a price does.
    subject: What accepting a price does
    question: Once a price is accepted, is the sale binding, or does the buyer still have to check out?
    why: It decides whether the item can go to someone else.
    options:
      - text: The buyer has 48 hours to pay, and it is held for them
        recommended: no card is needed to ask
        statement: An accepted price is held for the buyer for 48 hours, and lapses if unpaid.
        scenarios:
          - A price is accepted | The buyer has not paid | It is held for 48 hours
      - text: It is binding and charged at once
        statement: Accepting a price charges the buyer at once.
        scenarios:
          - A price is accepted | The buyer has not paid | The buyer is charged
    fires: [Let buyers make an offer on a listing]
    quiet: [Send an offer to the candidate]
