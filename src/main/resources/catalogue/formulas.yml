topic: Calculated fields
for: feature
in: [brief]
process: true
when: [formula|calculated|computed|rollup|roll-up field|column]
concerns:
  - id: reach
    impact: high
    answered: [related|same record]
    gap: It doesn't say what a formula can use.
    subject: What a formula can use
    question: Can a formula use only the same record's fields, or related records too, such as a sum of its lines?
    why: Reaching across records means one edit can recalculate thousands.
    options:
      - text: Only the same record
        recommended: it is quick and predictable
        statement: A formula uses only fields of the same record.
        scenarios:
          - Someone writes a formula | They pick its inputs | Only its own fields are offered
      - text: Related records too
        statement: A formula can also sum and count related records.
        scenarios:
          - Someone writes a formula | They pick its inputs | Related records are offered
    fires: [Add a formula field]
    quiet: [Show the formula of a compound]

  - id: blank
    impact: high
    answered: [blank|empty]
    gap: It doesn't say what a formula gives when an input is missing.
    subject: What a formula gives when an input is missing
    question: What does it show when an input is empty, or it divides by zero?
    why: Treating blanks as zero gives numbers that look right and aren't.
    options:
      - text: Nothing, with the reason on request
        recommended: no false figure reaches a report
        statement: A formula with a missing or invalid input is blank, and can show why.
        scenarios:
          - An input is empty | The formula is worked out | It is blank
      - text: Blanks count as zero
        statement: Empty inputs count as zero, and a division by zero is blank.
        scenarios:
          - An input is empty | The formula is worked out | It is worked out with zero
    fires: [Add a formula field]
    quiet: [Show the formula of a compound]
