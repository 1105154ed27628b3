topic: Fields that depend on answers
for: feature
in: [brief]
process: true
when:
  - conditional field|logic|question
  - =fields|=questions conditionally
  - show|hide ... field|question ... based-on|depending-on
  - skip|branching logic
  - dependent dropdown|field|picklist
concerns:
  - id: hidden
    impact: high
    answered: [clear|discard]
    gap: It doesn't say what happens to answers in hidden fields.
    subject: What happens to answers in hidden fields
    question: If someone fills in a field and then changes the answer that revealed it, is what they typed kept?
    why: Hidden leftovers end up in reports.
    options:
      - text: Kept while they edit, dropped on submitting
        recommended: slips are harmless and the data is clean
        statement: A hidden field's value is kept during editing and dropped on submission; hidden fields are never required.
        scenarios:
          - A filled field has become hidden | The form is submitted | The value is not saved
      - text: It is saved anyway
        statement: A hidden field's value is saved; hidden fields are never required.
        scenarios:
          - A filled field has become hidden | The form is submitted | The value is saved
    fires: [Show fields conditionally based on earlier answers]
    quiet: [Show all fields on one page]

  - id: authors
    impact: high
    answered: [admin|builder]
    gap: It doesn't say who sets the conditions on fields.
    subject: Who sets the conditions on fields
    question: Are the conditions fixed by us, or can whoever builds the form set them?
    why: The second needs an editor for rules.
    options:
      - text: The form's owner sets simple ones
        recommended: most needs are that simple
        statement: A form's owner can show a field depending on one earlier answer.
        scenarios:
          - A new condition is wanted | The form's owner looks for a way | They set it themselves
      - text: They are fixed
        statement: Conditions on fields are fixed in the product.
        scenarios:
          - A new condition is wanted | The form's owner looks for a way | They must ask for a change
    fires: [Show fields conditionally based on earlier answers]
    quiet: [Show all fields on one page]
