topic: Wording of automatic emails
for: feature
in: [brief]
process: true
when:
  - customise|customize|edit|change|configure|manage|create|custom ... email|notification template
  - customise|customize ... =emails
unless: [campaign|newsletter|marketing|which]
concerns:
  - id: freedom
    impact: high
    answered: [html|wording|logo]
    gap: It doesn't say how much of an email can be changed.
    subject: How much of an email can be changed
    question: Can they change only the wording and logo, or the whole design?
    why: Free design breaks in mail programs, and can be used to imitate others.
    options:
      - text: Wording and logo, with placeholders
        recommended: every email still displays properly
        statement: Admins can change an email's wording and logo, using placeholders.
        scenarios:
          - An admin opens a template | They edit it | They change the text in a fixed layout
      - text: The whole design
        statement: Admins can replace an email's whole design.
        scenarios:
          - An admin opens a template | They edit it | They can replace the layout
    fires: [Let admins customise the email templates]
    quiet: [Add project templates]

  - id: broken
    impact: high
    answered: [validat*]
    gap: It doesn't say what happens to a broken template.
    subject: What happens to a broken template
    question: What if an edit removes something essential, such as the link that the email exists to deliver?
    why: Nobody would notice until people complain.
    options:
      - text: It can't be saved
        recommended: emails always work
        statement: A template cannot be saved without its essential placeholders.
        scenarios:
          - An essential placeholder was removed | The template is saved | It is refused, naming what is missing
      - text: It is saved after a warning
        statement: A template without its essential placeholders is saved after a warning.
        scenarios:
          - An essential placeholder was removed | The template is saved | A warning is shown
    fires: [Let admins customise the email templates]
    quiet: [Add project templates]

  - id: languages
    impact: high
    answered: [language|translat*]
    gap: It doesn't say what other languages get after a template is changed.
    subject: What other languages get after a template is changed
    question: What do recipients get whose language the admin hasn't rewritten?
    why: They get either the old message or a foreign one.
    options:
      - text: The standard text, in their language
        recommended: they can read it
        statement: Recipients get the standard text in their language unless it has been customised.
        scenarios:
          - Only the English text was changed | A French speaker is emailed | They get the standard French
      - text: The changed text, untranslated
        statement: Recipients get the customised text even if it is not in their language.
        scenarios:
          - Only the English text was changed | A French speaker is emailed | They get the English text
    fires: [Let admins customise the email templates]
    quiet: [Add project templates]
