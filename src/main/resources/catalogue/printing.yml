topic: Printing
for: feature
in: [brief]
process: true
when:
  - print ... report|dashboard|list|table|schedule|page|summary
  - printable|printer-friendly|print-friendly
  - print view|layout
unless: [label|ticket|receipt|console]
concerns:
  - id: extent
    impact: high
    answered: [all|current]
    gap: It doesn't say how much is printed.
    subject: How much is printed
    question: Does it print everything that matches, or only what is on screen?
    why: A long list may run to hundreds of pages.
    options:
      - text: Everything that matches, with the filters and date on top
        recommended: the paper stands on its own
        statement: A printout holds everything that matches, headed by the filters and the date.
        scenarios:
          - The content runs past one screen | It is printed | All of it is printed
      - text: Only what is on screen
        statement: A printout holds only what is on screen.
        scenarios:
          - The content runs past one screen | It is printed | One screen is printed
    fires: [Let me print the report]
    quiet: [Print a shipping label]

  - id: wide
    impact: high
    answered: [landscape|fit]
    gap: It doesn't say how wide content is printed.
    subject: How wide content is printed
    question: What happens when it is too wide for the paper?
    why: Columns are otherwise cut off without warning.
    options:
      - text: It is turned sideways and shrunk to fit
        recommended: nothing is lost
        statement: Wide content is printed in landscape and scaled to fit.
        scenarios:
          - A table is wider than the page | It is printed | Every column is on the page
      - text: People pick which columns to print
        statement: People pick which columns are printed.
        scenarios:
          - A table is wider than the page | It is printed | They are asked which columns
    fires: [Let me print the report]
    quiet: [Print a shipping label]
