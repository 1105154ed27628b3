topic: Organising a server's custom emoji
for: feature
in: [brief, app]
when: [custom emoji|emojo & categor*|group|import|copy|bulk|pack|organi*|manage|admin]
concerns:
  - id: filing
    point: emoji-and-stickers.source
    impact: high
    subject: Who arranges custom emoji
    answered: [admin*|per-user]
    gap: It doesn't say who arranges custom emoji.
    question: "Who arranges the custom emoji: admins for everyone, or each person for themselves?"
    why: Hundreds of emoji take real work to sort.
    options:
      - text: Admins, with each person's most used ones on top
        recommended: it is done once
        statement: Custom emoji are arranged by admins, with each person's most used ones on top.
        scenarios:
          - The picker is opened | A member looks for a way to arrange it | They see the admins' arrangement
      - text: Each person
        statement: Custom emoji are arranged by each person.
        scenarios:
          - The picker is opened | A member looks for a way to arrange it | They can arrange it
    fires: [Custom emoji categories]
    quiet: [Add custom emoji]

  - id: existing
    point: emoji-and-stickers.missing
    impact: high
    subject: Where unsorted custom emoji go
    answered: [uncategori*|default]
    gap: It doesn't say where unsorted custom emoji go.
    question: Where do the existing and newly added ones go until someone sorts them?
    why: They must not vanish from the picker.
    options:
      - text: Listed together at the end
        recommended: nothing goes missing
        statement: Custom emoji that aren't sorted are listed together at the end.
        scenarios:
          - An emoji has no group | The picker is opened | It is in the last group
      - text: Found only by search
        statement: Custom emoji that aren't sorted are found only by search.
        scenarios:
          - An emoji has no group | The picker is opened | It isn't listed
    fires: [Custom emoji categories]
    quiet: [Add custom emoji]
