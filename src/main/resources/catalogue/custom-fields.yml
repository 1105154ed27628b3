topic: Custom fields and metadata
when: [custom|user-defined|extra|arbitrary field|attribute|metadata, add|edit|attach|enter ... metadata]
unless: [<code>|exif|html|seo|css|json|yaml, restrict|validate, formula|calculated|computed|rollup|roll-up field|column]
noun: item
concerns:
  - id: definer
    impact: high
    type: underspecified
    answered: [admin|administrator|schema|standard|predefined|arbitrary|key-value|such-as]
    gap: It doesn't say who decides which extra details exist.
    subject: Who defines the extra details
    question: Who decides which extra details can be recorded?
    why: Details that everyone names differently can't be searched or compared.
    options:
      - text: Admins set them up for everyone
        recommended: the same detail means the same thing everywhere
        statement: Admins define the extra fields, and everyone fills in the same ones.
        scenarios:
          - An admin added a field | Someone edits an entry | The field is offered
      - text: Anyone adds their own as they go
        statement: Anyone who can edit an entry can add a named detail to it.
        scenarios:
          - Someone is editing an entry | They add a new detail | It is saved on that entry only
    fires: [Add custom fields to contacts]
    quiet: [Admins define custom fields]

  - id: kinds
    impact: high
    answered: [text|number|date|dropdown|type|checkbox]
    gap: It doesn't say what kinds of value can be recorded.
    subject: Kinds of extra detail
    question: What kinds of value do the extra details hold?
    why: Dates and numbers kept as plain text can't be checked or sorted properly.
    options:
      - text: Text, numbers, dates and choices from a list
        recommended: it covers most needs and catches typos
        statement: An extra field holds text, a number, a date or a choice from a list, and refuses other values.
        section: inputs
        scenarios:
          - A field holds dates | Someone enters "soon" | It is refused
      - text: Plain text only
        statement: Every extra field holds plain text.
        section: inputs
        scenarios:
          - An extra field exists | Someone enters any text | It is saved
    fires: [Add custom fields to contacts]
    quiet: [Add custom fields for dates]

  - id: existing
    impact: medium
    answered: [existing|default|backfill|optional]
    gap: It doesn't say what a new field means for existing entries.
    subject: Existing entries and new fields
    question: What happens to existing entries when a field is added?
    why: They have no value for it.
    options:
      - text: It stays blank until someone fills it in
        recommended: no made-up values get in
        statement: A new field is blank on existing entries until someone fills it in.
        section: edge_cases
        scenarios:
          - An entry exists | A field is added | The entry is unchanged and the field is blank
      - text: They all get a starting value
        statement: A new field is given a chosen starting value on all existing entries.
        section: edge_cases
        scenarios:
          - An entry exists | A field is added with a starting value | The entry has that value
    fires: [Add custom fields to contacts]
    quiet: [Add optional custom fields]

  - id: uses
    for: feature
    in: [brief]
    when: [custom field]
    impact: high
    answered: [filter|report|export]
    gap: It doesn't say where custom fields can be used.
    subject: Where custom fields can be used
    question: Must the extra fields also work in filters, reports, imports and exports?
    why: That is most of the work, and most of the reason for having them.
    options:
      - text: Yes, like any other field
        recommended: people can use what they record
        statement: Custom fields work in filters, reports, imports and exports.
        scenarios:
          - A custom field has values | Someone filters or exports | The field is offered
      - text: No, they only show on the record
        statement: Custom fields appear only on the record itself.
        scenarios:
          - A custom field has values | Someone filters or exports | The field is not offered
    fires: [Add custom fields to deals]
    quiet: [Add custom fields that can be used in filters]
