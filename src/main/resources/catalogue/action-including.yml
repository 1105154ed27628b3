topic: More in an existing output
kind: frame
in: [brief]
noun: addition
when:
  - ^ include|=appear|=contain|=reflect|=carry
  - ^ =additional|=extra|=more ... info|information|details|fields|columns
concerns:
  - id: past
    point: existing-items
    answered: [existing|retroactive*|from-now-on|already]
    impact: high
    gap: It doesn't say whether earlier data gets the addition too.
    subject: Whether earlier data gets the addition too
    question: Does the addition apply only from now on, or also to what was produced before?
    why: Filling in the past is a separate job, and changes what people have already seen.
    options:
      - text: Only from now on
        recommended: nothing that people have already used changes
        statement: The addition applies from now on, and earlier data stays as it is.
        scenarios:
          - Something was produced before the change | It is opened | It is as it was
      - text: To earlier data too
        statement: The addition is also filled in for earlier data.
        scenarios:
          - Something was produced before the change | It is opened | It has the addition
    fires: [The statement should include the branch code]
    quiet: [Include the branch code from now on]
