topic: A new default
kind: frame
in: [brief, app, code]
noun: default
when:
  - by-default
  - ^ change|make|set ... ... =default
unless:
  - option|setting to|for
concerns:
  - id: existing
    point: setting-default
    answered: [existing|current|new users|installs|installations]
    impact: high
    gap: It doesn't say whether the new default reaches existing users.
    subject: Whether the new default reaches existing users
    question: Does the new default reach people who already use the product, or only new ones?
    why: People who never touched the setting will see it change under them.
    options:
      - text: Everyone who has not made a choice of their own
        recommended: deliberate choices are respected
        statement: The new default applies to everyone who has not made a choice of their own.
        scenarios:
          - Someone chose the old value | The update arrives | Their choice stays
      - text: Only new users
        statement: The new default applies only to new users.
        scenarios:
          - An existing user never touched the setting | The update arrives | Nothing changes for them
    fires: [Turn on captions by default]
    quiet: [Turn on captions by default for new users]
