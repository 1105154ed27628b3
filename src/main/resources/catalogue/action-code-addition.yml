topic: An addition to a library or tool
kind: frame
in: [code]
noun: addition
unless:
  - ^ how|why|is|can-i
concerns:
  - id: surface
    when: [function|method|api|op|operator|hook|solver|command|algorithm|utility|helper|equivalent|backend|layer|filter, ^ add|implement|introduce|provide]
    point: developer-options.api-audience
    answered: [experimental|stable|internal|public-api|private]
    impact: high
    gap: It doesn't say how callers get the addition.
    subject: How callers get the addition
    question: How should <feature> be offered to callers?
    why: Once it is public, its name and behaviour can't change without breaking someone.
    options:
      - text: As something new to call; existing calls are untouched
        recommended: no existing code can break
        statement: The addition is a new public entry point, and existing calls behave as before.
        scenarios:
          - Code was written for the last release | It runs on the new one | Its results are the same
      - text: Through the existing calls, which start to do it
        statement: The existing calls gain the new behaviour, and the release notes say so.
        scenarios:
          - Code was written for the last release | It runs on the new one | It gets the new behaviour
      - text: As an experimental feature that may still change
        statement: The addition is marked experimental and must be switched on.
        scenarios:
          - It is not switched on | Existing code runs | Nothing changes
    fires: ["A median function\n\nI compute it by hand in Python."]
    quiet: ["A median function\n\nIt should be experimental."]

  - id: parity
    when: [analog|analogue|equivalent|like|port|counterpart|similar]
    answered: [identical|exactly|same]
    impact: high
    gap: It doesn't say how closely it follows its model.
    subject: How closely it follows its model
    question: Must it behave exactly like the one it is modelled on?
    why: People who move over will expect the same results, odd cases included.
    options:
      - text: The same results, in this project's own style
        recommended: results can be compared, and it fits what is here
        statement: The addition gives the same results as its model and follows this project's conventions.
        scenarios:
          - Both get the same input | The results are compared | They agree
      - text: Only the same idea
        statement: The addition follows its model in idea only, and the differences are documented.
        scenarios:
          - The two differ on an input | The documentation is read | The difference is listed
    fires: ["An equivalent of the median function\n\nI compute it by hand."]
    quiet: ["A median function\n\nI compute it by hand."]
