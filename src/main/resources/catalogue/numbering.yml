topic: Reference numbers
for: feature
in: [brief]
process: true
when:
  - auto-number|autonumber
  - sequential|running|unique|automatic|human-readable number|id|numbering & order|record|ticket|task|quote|project|request|document|customer|case
  - numbering scheme|format|sequence
  - generate ... reference number
unless: [invoice|phone|page]
concerns:
  - id: gaps
    impact: high
    answered: [gap|gapless]
    gap: It doesn't say whether numbers may have gaps.
    subject: Whether numbers may have gaps
    question: May there be gaps in the numbers, as when a draft is abandoned?
    why: Auditors ask about gaps; avoiding them means drafts have no number.
    options:
      - text: "No: the number is given on issue and never reused"
        recommended: the series can be audited
        statement: A number is given when a record is issued, without gaps, and is never reused.
        scenarios:
          - A draft is discarded | The next one is issued | It gets the next number
      - text: "Yes: the number is given at creation"
        statement: A number is given at creation and never reused, so gaps can occur.
        scenarios:
          - A draft is discarded | The next one is issued | One number is skipped
    fires: [Auto-number purchase orders]
    quiet: [Show the number of orders]

  - id: series
    impact: high
    answered: [prefix|year|format]
    gap: It doesn't say how many series of numbers there are.
    subject: How many series of numbers there are
    question: Is there one series for ever, or does it restart each year or for each department?
    why: Numbers that people have quoted can't be changed later.
    options:
      - text: One series, from a starting number that you set
        recommended: each number is unique by itself
        statement: Numbers run in one series from a starting number that an admin sets.
        scenarios:
          - A new year begins | The first record is numbered | It continues the series
      - text: It restarts each year, with the year in front
        statement: Numbers restart each year and begin with the year.
        scenarios:
          - A new year begins | The first record is numbered | It is number 1 of the new year
    fires: [Auto-number purchase orders]
    quiet: [Show the number of orders]
