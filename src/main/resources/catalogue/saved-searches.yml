topic: Alerts for new listings
for: feature
in: [brief]
when:
  - save ... search & alert|notify|email|listing|property|job|new
  - alert|notify|email ... new ... listing|property|=jobs|=homes & match
  - job|property|listing alert
concerns:
  - id: pace
    impact: high
    point: notifications.timing
    answered: [<frequency>]
    gap: It doesn't say how quickly new matches are sent.
    subject: How quickly new matches are sent
    question: Is each new match sent at once, or gathered into a daily message?
    why: Good listings go fast, but a broad search matches dozens a day.
    options:
      - text: Daily, unless the person chooses at once
        recommended: it floods nobody
        statement: New matches are sent daily, unless the person chooses to get them at once.
        scenarios:
          - Ten listings match today | Alerts are sent | One message lists all ten
      - text: Each at once
        statement: Each new match is sent at once.
        scenarios:
          - Ten listings match today | Alerts are sent | Ten messages are sent
    fires: [Notify buyers when a new listing matches their saved search]
    quiet: [Save the search index]

  - id: edited
    impact: high
    gap: It doesn't say whether changed listings count as new.
    subject: Whether changed listings count as new
    question: Does a listing that is edited, reduced or relisted count as a new match?
    why: Sellers relist to get attention.
    options:
      - text: Only if it didn't match before
        recommended: alerts stay fresh
        statement: A listing is sent once, when it first matches.
        scenarios:
          - A listing was sent last week | It is relisted unchanged | It is not sent again
      - text: Yes, each time
        statement: A listing is sent again whenever it is changed or relisted.
        scenarios:
          - A listing was sent last week | It is relisted unchanged | It is sent again
    fires: [Notify buyers when a new listing matches their saved search]
    quiet: [Save the search index]
