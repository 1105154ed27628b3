topic: Incomplete and inconsistent data
for: feature
in: [brief]
process: true
when:
  - missing|incomplete|invalid|stale|outdated data|field|information|record|profile & flag|find|show|highlight|list|report|identify
  - data quality|cleanup|clean-up|cleansing|hygiene
  - normalise|normalize|standardise|standardize|clean-up ... phone|address|name|data
concerns:
  - id: rules
    unless: [normalise|normalize|standardise|standardize]
    impact: high
    answered: [required|without]
    gap: It doesn't say what makes a record deficient.
    subject: What makes a record deficient
    question: "What counts as a problem: a fixed list of checks, or rules that admins set? Reply with the checks if you have them."
    why: If every blank counts, every record is flagged.
    options:
      - text: Admins pick which fields matter
        recommended: the list stays worth working through
        statement: A record is flagged when a field that admins have picked is blank or invalid.
        scenarios:
          - An optional field is blank | The record is checked | It is flagged only if admins picked that field
      - text: Only the required fields
        statement: A record is flagged when a required field is blank or invalid.
        scenarios:
          - An optional field is blank | The record is checked | It is not flagged
    fires: [Flag records with missing data]
    quiet: [Show a message when the page is missing]

  - id: fixer
    point: phrases-records.flagging
    unless: [normalise|normalize|standardise|standardize]
    impact: high
    answered: [owner|assign]
    gap: It doesn't say who fixes deficient records.
    subject: Who fixes deficient records
    question: Who is expected to put them right?
    why: A list that belongs to nobody only grows.
    options:
      - text: Each record's owner, from a list of their own
        recommended: they know the right values
        statement: Each owner has a list of their records that need fixing.
        scenarios:
          - A record has a problem | It is found | It is on its owner's list
      - text: An admin, from one list
        statement: Admins have one list of all records that need fixing.
        scenarios:
          - A record has a problem | It is found | It is on the admins' list
    fires: [Flag records with missing data]
    quiet: [Show a message when the page is missing]

  - id: existing
    point: existing-items
    when: [normalise|normalize|standardise|standardize|clean-up]
    impact: high
    answered: [existing]
    gap: It doesn't say whether existing values are rewritten.
    subject: Whether existing values are rewritten
    question: Are the values already stored rewritten too, or only new ones?
    why: A wrong guess across thousands of records is hard to take back.
    options:
      - text: Yes, after a preview, keeping the originals
        recommended: the data becomes uniform safely
        statement: Existing values are rewritten after a preview, and the originals are kept.
        scenarios:
          - Old values are in mixed forms | The rule starts | A preview is offered
      - text: Only new and edited ones
        statement: Only new and edited values are put into the standard form.
        scenarios:
          - Old values are in mixed forms | The rule starts | They stay as they are
    fires: [Normalise phone numbers]
    quiet: [Show a message when the page is missing]

  - id: unclear
    when: [normalise|normalize|standardise|standardize|clean-up]
    impact: high
    answered: [flag]
    gap: It doesn't say what happens to values that can't be standardised.
    subject: What happens to values that can't be standardised
    question: What happens to a value that can't be put in the standard form with certainty?
    why: A phone number without a country could belong anywhere.
    options:
      - text: It is left as typed and flagged
        recommended: nothing is made wrong
        statement: A value that cannot be standardised with certainty is left as typed and flagged.
        scenarios:
          - A value is ambiguous | It is processed | It is flagged
      - text: The likeliest form is used
        statement: An ambiguous value is put into its likeliest form.
        scenarios:
          - A value is ambiguous | It is processed | It is rewritten
    fires: [Normalise phone numbers]
    quiet: [Show a message when the page is missing]
