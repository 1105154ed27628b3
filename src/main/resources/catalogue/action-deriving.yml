topic: Working out a value
kind: frame
in: [brief]
noun: result
when:
  - ^ derive|calculate|compute|generate|=count|=produce|=aggregate|=total|=forecast|=predict|=compile|=summarize|=summarise|=infer|populate
concerns:
  - id: missing-input
    answered: [missing|empty|blank|incomplete]
    impact: high
    gap: It doesn't say what happens when data for <thing> is missing.
    subject: What happens when data for <thing> is missing
    question: What if some of the data needed for <thing> is missing?
    why: A result from partial data looks just as trustworthy as a complete one.
    options:
      - text: Give no result, and say what is missing
        recommended: nobody relies on a wrong result
        statement: When data for <thing> is missing, no result is given and the gap is named.
        scenarios:
          - An input is missing | The result is asked for | None is given, and the input is named
      - text: Use what there is, and mark it as partial
        statement: When data for <thing> is missing, the result is marked as partial.
        scenarios:
          - An input is missing | The result is asked for | It is given, marked as partial
    fires: [Derive the region code]
    quiet: ["Derive the region, or leave it blank"]

  - id: afterwards
    answered: [recalculat*|overrid*|live|frozen]
    impact: high
    gap: It doesn't say whether to work out <thing> again after a change.
    subject: Whether to work out <thing> again after a change
    question: When the underlying data changes later, should the product work out <thing> again?
    why: Either figures that people have already used change, or they go out of date.
    options:
      - text: Yes, always
        recommended: results never disagree with their data
        statement: The product works out <thing> again whenever the underlying data changes.
        scenarios:
          - An input has changed | Someone looks at the result | It reflects the change
      - text: No, the first result stands
        statement: The product keeps <thing> as first worked out.
        scenarios:
          - An input has changed | Someone looks at the result | It is unchanged
    fires: [Calculate the delivery distance]
    quiet: [Calculate the distance live]
