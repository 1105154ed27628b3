topic: What clients see
for: feature
in: [brief]
process: true
when: [client|customer|vendor|supplier|partner portal]
unless: [billing|subscription]
concerns:
  - id: shown
    point: who-sees
    impact: high
    answered: [only]
    gap: It doesn't say what outsiders see in the portal.
    subject: What outsiders see in the portal
    question: Do they see your working records as they are, or only what someone has chosen to show them?
    why: Internal notes, costs and slipping dates would be on view.
    options:
      - text: Only what is marked as shared
        recommended: nothing internal slips out
        statement: The portal shows only what staff have marked as shared.
        scenarios:
          - Staff add something to a record | The outsider looks | It is hidden until shared
      - text: Everything of theirs, except internal notes and costs
        statement: The portal shows all of an outsider's records except internal notes and costs.
        scenarios:
          - Staff add something to a record | The outsider looks | It is shown
    fires: [Add a client portal where they can see project status]
    quiet: [Email the client]

  - id: people
    impact: high
    answered: [invite]
    gap: It doesn't say who at the other company gets in.
    subject: Who at the other company gets in
    question: Can several people from the same company get in, and who adds and removes them?
    why: You won't know when their staff leave.
    options:
      - text: Several; their main contact manages the rest
        recommended: they know their own staff
        statement: A company's main contact adds and removes its other portal users.
        scenarios:
          - Their contact wants a colleague added | They try to add them | They invite the colleague
      - text: Only those your staff invite
        statement: Only staff add and remove portal users.
        scenarios:
          - Their contact wants a colleague added | They try to add them | They must ask your staff
    fires: [Add a client portal where they can see project status]
    quiet: [Email the client]
