topic: Documents made from records
for: feature
in: [brief]
process: true
when:
  - generate|create|produce ... pdf ... from|for|of
  - generate|produce ... contract|proposal|offer-letter|letter|agreement ... from
  - mail-merge
  - document generation
unless: [invoice|certificate|ai]
concerns:
  - id: frozen
    impact: high
    answered: [snapshot|version]
    gap: It doesn't say whether a generated document follows later changes.
    subject: Whether a generated document follows later changes
    question: If the data changes afterwards, does the document stay as it was made?
    why: You may need to show exactly what the other side received.
    options:
      - text: Yes; making it again gives a new version
        recommended: what was sent can always be shown
        statement: A generated document is kept as it was made, and generating again adds a version.
        scenarios:
          - A document was generated | Its data changes | The document is unchanged
      - text: No, it is made afresh each time
        statement: A document is generated afresh from current data each time.
        scenarios:
          - A document was generated | Its data changes | The next download shows the change
    fires: [Generate a PDF quote from a deal]
    quiet: [Open a PDF in the viewer]

  - id: wording
    impact: high
    answered: [template]
    gap: It doesn't say who controls a generated document's wording.
    subject: Who controls a generated document's wording
    question: Is the layout and wording fixed, or can people change it themselves?
    why: An editor for layouts is a project of its own.
    options:
      - text: One layout; admins set the logo and standard text
        recommended: it covers most needs cheaply
        statement: Generated documents have one layout, whose logo and standard text admins can set.
        scenarios:
          - Someone wants other wording | They look for a way | An admin changes the standard text
      - text: Admins design their own templates
        statement: Admins design templates with placeholders for generated documents.
        scenarios:
          - Someone wants other wording | They look for a way | An admin edits the template
    fires: [Generate a PDF quote from a deal]
    quiet: [Open a PDF in the viewer]
