topic: Many records in one call
for: feature
process: true
when: [bulk|batch endpoint|api]
unless: [tensor|inference|render]
concerns:
  - id: partial
    point: partial-failure
    impact: high
    answered: [atomic|all-or-nothing|partial]
    gap: It doesn't say what one bad record does to a batch call.
    subject: What one bad record does to a batch call
    question: If one record in the call is bad, are the others still applied?
    why: Callers must know what to send again.
    options:
      - text: Yes, with a result for each record
        recommended: one bad record blocks nothing
        statement: A batch call applies its valid records and returns a result for each.
        scenarios:
          - One of 100 records is invalid | The call is made | Ninety-nine are applied
      - text: No, all or nothing
        statement: A batch call with an invalid record changes nothing.
        scenarios:
          - One of 100 records is invalid | The call is made | None is applied
    fires: [Add a bulk endpoint to the API]
    quiet: [Add an endpoint for one order]

  - id: size
    impact: high
    answered: [<number>]
    gap: It doesn't say how large a batch call may be.
    subject: How large a batch call may be
    question: How many records must one call take?
    why: Beyond a few hundred, callers have to come back later for the result.
    options:
      - text: Up to 100, answered at once
        recommended: it is simple for both sides
        statement: A batch call takes up to 100 records and is answered at once.
        scenarios:
          - A caller has 5,000 records | They send them in one call | It is refused, naming the limit
      - text: Many thousands, with the result fetched later
        statement: A batch call takes up to 50,000 records, and its result is fetched later.
        scenarios:
          - A caller has 5,000 records | They send them in one call | It is accepted for processing
    fires: [Add a bulk endpoint to the API]
    quiet: [Add an endpoint for one order]
