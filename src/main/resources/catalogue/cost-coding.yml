topic: Cost centres
for: feature
in: [brief]
process: true
when: [cost-centre|cost-center|gl-code|account-code|cost-code]
unless: [budget]
concerns:
  - id: split
    impact: high
    answered: [split]
    gap: It doesn't say whether a cost can be split.
    subject: Whether a cost can be split
    question: Can one cost be split across several of them?
    why: Shared costs are common, and splitting touches every report.
    options:
      - text: Yes, by amount or percentage
        recommended: shared costs land where they belong
        statement: A cost can be split across several codes by amount or percentage.
        scenarios:
          - A cost serves two departments | It is entered | It can be split
      - text: No, exactly one
        statement: Each cost has exactly one code.
        scenarios:
          - A cost serves two departments | It is entered | One must be picked
    fires: [Add cost centres to expenses]
    quiet: [Show the cost of shipping]

  - id: picker
    impact: high
    answered: [default|finance]
    gap: It doesn't say who picks a cost's code.
    subject: Who picks a cost's code
    question: "Who picks it: the person who enters the cost, or finance?"
    why: Staff guess wrong; finance doesn't know what it was for.
    options:
      - text: It defaults to their department; they and finance can change it
        recommended: most need no thought
        statement: A cost's code defaults to the person's department, and they or finance can change it.
        scenarios:
          - A cost is new | It is entered | Their department's is filled in
      - text: Finance, afterwards
        statement: Finance sets each cost's code after it is submitted.
        scenarios:
          - A cost is new | It is entered | No code is asked for
    fires: [Add cost centres to expenses]
    quiet: [Show the cost of shipping]
