topic: Checking what people enter
for: feature
in: [brief]
process: true
when:
  - validate|verify ... address|phone|vat|iban|postcode|zip|tax-id|bank
  - address|phone|vat validation|verification|autocomplete|lookup
  - make ... field|number|date|address|reason ... required|mandatory
  - required|mandatory field
unless: [email address|verification, wallet|ip]
concerns:
  - id: depth
    unless: [required|mandatory|autocomplete|lookup]
    impact: high
    answered: [format|google|usps|vies]
    gap: It doesn't say how thoroughly an entry is checked.
    subject: How thoroughly an entry is checked
    question: Is it enough that it looks right, or must it be checked against an outside register?
    why: A register catches more, costs money for each check and is sometimes out of date.
    options:
      - text: Checked against a register
        recommended: it catches the mistakes that cost money
        statement: Entries are checked against an outside register.
        scenarios:
          - An entry is well formed but doesn't exist | It is checked | It fails the check
      - text: It only has to look right
        statement: Only the format of an entry is checked.
        scenarios:
          - An entry is well formed but doesn't exist | It is checked | It passes
    fires: [Validate addresses on entry]
    quiet: [Validate the YAML config]

  - id: override
    unless: [required|mandatory]
    impact: high
    answered: [override|warn|block|reject]
    gap: It doesn't say whether a failed check can be overridden.
    subject: Whether a failed check can be overridden
    question: If the check fails but the person insists it is right, can they save it anyway?
    why: No check knows every valid case.
    options:
      - text: Yes, and it is marked as unchecked
        recommended: nobody real is turned away
        statement: An entry that fails the check can be saved, marked as unchecked.
        scenarios:
          - A real value fails the check | The person confirms it | It is saved and marked
      - text: "No"
        statement: An entry that fails the check cannot be saved.
        scenarios:
          - A real value fails the check | The person confirms it | It is refused
    fires: [Validate addresses on entry]
    quiet: [Validate the YAML config]

  - id: existing
    point: existing-items
    impact: high
    answered: [existing]
    gap: It doesn't say what happens to records that break the new rule.
    subject: What happens to records that break the new rule
    question: What happens to existing records that don't meet the rule?
    why: Someone changing an unrelated detail may be stopped by a value that they don't know.
    options:
      - text: They are flagged, and can still be edited
        recommended: daily work isn't blocked
        statement: Existing records that break the rule are flagged and can still be edited.
        scenarios:
          - An old record breaks the rule | Someone edits another field | It is saved and stays flagged
      - text: They must be fixed at their next edit
        statement: An existing record must meet the rule before it can be saved again.
        scenarios:
          - An old record breaks the rule | Someone edits another field | They must fix it first
    fires: [Validate addresses on entry]
    quiet: [Validate the YAML config]
