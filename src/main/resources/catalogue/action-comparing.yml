topic: Comparing things
kind: frame
in: [brief, app]
noun: selection
when:
  - ^ compare|=diff|=benchmark
concerns:
  - id: layout
    answered: [side-by-side|table|chart|highlight*]
    impact: high
    gap: It doesn't say how the comparison of <thing> is shown.
    subject: How the comparison of <thing> is shown
    question: How should the comparison of <thing> be shown?
    why: Two at a time, many at a time and over time are different screens.
    options:
      - text: Two side by side, with the differences marked
        recommended: differences are seen at a glance
        statement: The comparison of <thing> shows two side by side, with the differences marked.
        scenarios:
          - Two are chosen | <A user> compares them | What differs is marked
      - text: Any number, in a table
        statement: The comparison of <thing> shows any number in a table.
        scenarios:
          - Five are chosen | <A user> compares them | Each has a column
      - text: As a chart over time
        statement: The comparison of <thing> is a chart over time.
        scenarios:
          - Two are chosen | <A user> compares them | Each is a line on one chart
    fires: [Compare energy tariffs]
    quiet: [Compare tariffs side by side]
