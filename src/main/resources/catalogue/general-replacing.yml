topic: Replacing what is there
kind: fallback
when: [instead-of|rather-than|in-place-of, =replace ... ... with|by]
unless: [find|search and replace]
concerns:
  - id: old-way
    impact: high
    answered: [option|optional*|setting|choose|choice|deprecat*|both|either|allow]
    gap: It doesn't say whether the old way stays available.
    subject: Whether the old way stays
    question: After <ask>, can people still have it the old way?
    why: Some may rely on it, but keeping both means maintaining both.
    options:
      - text: No, the new way replaces it for everyone
        recommended: there is one behaviour to learn and to maintain
        statement: The new way replaces the old one for everyone.
        scenarios:
          - Someone used the old way | The update arrives | They get the new way, with no switch back
      - text: Yes, through a setting
        statement: The new way is the default, and a setting brings back the old one.
        scenarios:
          - The update has arrived | Someone changes the setting | The old way is back for them
    fires: [Use initials instead of the grey avatar]
    quiet: [An option to use initials instead of avatars]
