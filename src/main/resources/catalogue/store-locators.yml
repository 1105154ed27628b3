topic: Finding a branch
for: feature
in: [brief, app]
when: [store|branch|dealer|stockist|clinic locator|finder, find ... nearest|nearby store|branch|shop|clinic]
concerns:
  - id: start
    impact: high
    point: location.refused
    gap: It doesn't say how a branch search starts.
    subject: How a branch search starts
    question: Does it start from the visitor's location, or from a place that they type?
    why: Many refuse to share their location.
    options:
      - text: "Either: they can type a place or share their location"
        recommended: it works for everyone
        statement: Visitors find a branch by typing a place or sharing their location.
        scenarios:
          - A visitor refuses to share their location | They look for a branch | They type a place
      - text: Only from a typed place
        statement: Visitors find a branch by typing a place.
        scenarios:
          - A visitor refuses to share their location | They look for a branch | They type a place, as everyone does
    fires: [Add a store locator]
    quiet: [Store the locale]

  - id: hours
    impact: high
    point: content-source
    gap: It doesn't say who keeps branch details current.
    subject: Who keeps branch details current
    question: Who keeps addresses and opening hours up to date, holidays included?
    why: Wrong hours send people to a closed door.
    options:
      - text: Staff edit them here, with special dates
        recommended: there is nothing to connect
        statement: Staff edit branch details and special opening dates in the product.
        scenarios:
          - A branch closes for a holiday | A visitor looks it up | It shows as closed once staff enter it
      - text: They are read from our business listings
        statement: Branch details are read from the existing business listings.
        scenarios:
          - A branch closes for a holiday | A visitor looks it up | It shows what the listing says
    fires: [Add a store locator]
    quiet: [Store the locale]
