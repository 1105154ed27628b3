topic: Keeping people who cancel
for: feature
in: [brief, app]
when:
  - retention|save|win-back|winback offer
  - cancellation flow|survey|reason|offer
  - exit|churn survey
  - ask ... why & cancel|churn|leaving
  - offer|discount & before|when|try ... cancel
  - reason for cancel*
unless: [appointment|booking|meeting|order]
concerns:
  - id: skip
    impact: high
    gap: It doesn't say whether people can go straight to cancelling.
    subject: Whether people can go straight to cancelling
    question: Can people skip this step and cancel straight away?
    why: Several countries require cancelling to be as easy as joining.
    options:
      - text: Yes, in one click
        recommended: it is lawful and leaves goodwill
        statement: The step before cancelling can be skipped in one click.
        scenarios:
          - Someone wants to cancel | They reach the extra step | They skip it and cancel
      - text: No, they must answer first
        statement: The step before cancelling must be answered.
        scenarios:
          - Someone wants to cancel | They reach the extra step | They answer before cancelling
    fires: [Show a retention offer when someone tries to cancel]
    quiet: [Ask why the appointment was cancelled]

  - id: repeat
    impact: high
    when: [offer|discount]
    gap: It doesn't say how often a retention offer is made.
    subject: How often a retention offer is made
    question: Who gets the offer, and can they get it again next time?
    why: Word spreads that threatening to leave earns a discount.
    options:
      - text: Paying customers, once a year
        recommended: it can't become the normal price
        statement: A paying customer gets a retention offer at most once a year.
        scenarios:
          - A customer took the offer three months ago | They go to cancel again | No offer is made
      - text: Everyone, every time
        statement: Everyone who goes to cancel gets the retention offer.
        scenarios:
          - A customer took the offer three months ago | They go to cancel again | The offer is made
    fires: [Show a retention offer when someone tries to cancel]
    quiet: [Ask why the appointment was cancelled]

  - id: reasons
    impact: high
    when: [why|reason|survey]
    gap: It doesn't say how reasons for leaving are collected.
    subject: How reasons for leaving are collected
    question: Do people pick their reason from a list, or write it?
    why: Only a list can be counted.
    options:
      - text: From a list, with an optional comment
        recommended: reasons can be compared over time
        statement: People pick a reason for cancelling from a list, with an optional comment.
        scenarios:
          - Someone is cancelling | They are asked why | They see a list
      - text: In their own words
        statement: People write their reason for cancelling.
        scenarios:
          - Someone is cancelling | They are asked why | They see a text box
    fires: [Ask people why they cancel]
    quiet: [Ask why the appointment was cancelled]
