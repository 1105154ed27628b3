topic: Details that only some may see
for: feature
in: [brief]
process: true
when:
  - only ... see|view|edit ... field|column|salary|cost|margin|price|rate
  - field-level permission|security|access
  - hide ... field|column|cost|margin|salary|price|rate ... from
  - restrict ... field|column|salary|cost|margin ... to
concerns:
  - id: derived
    unless: [edit]
    impact: high
    answered: [export|report|everywhere]
    gap: It doesn't say whether figures based on a restricted field are hidden.
    subject: Whether figures based on a restricted field are hidden
    question: Are totals, exports and history that include the value restricted too?
    why: A hidden cost is easily worked out from price and margin.
    options:
      - text: Yes, everything that would give it away
        recommended: there is no way round
        statement: A restricted value is also left out of totals, exports, history, search and the API.
        scenarios:
          - Someone may not see a value | They open a report that uses it | The figures that use it are hidden
      - text: Totals stay visible; only the value itself is hidden
        statement: A restricted value is hidden everywhere, but totals that include it are shown.
        scenarios:
          - Someone may not see a value | They open a report that uses it | Totals are shown
    fires: [Only finance should see the cost fields]
    quiet: [Hide empty fields]

  - id: creating
    impact: high
    answered: [default]
    gap: It doesn't say how people without access fill in a restricted field.
    subject: How people without access fill in a restricted field
    question: When someone without that right creates a record, how does the value get filled in?
    why: A required field that they can't use would stop them.
    options:
      - text: It stays empty and is flagged for those who can
        recommended: their work isn't blocked
        statement: A record made without its restricted values is flagged for people who may fill them in.
        scenarios:
          - Someone lacks the right to a field | They create a record | It is saved and flagged
      - text: They can enter it once, at creation
        statement: People can enter a restricted value when creating a record, and have no right to it afterwards.
        scenarios:
          - Someone lacks the right to a field | They create a record | They enter it once
    fires: [Only finance should see the cost fields]
    quiet: [Hide empty fields]
