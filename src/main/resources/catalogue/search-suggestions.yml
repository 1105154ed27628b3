topic: Suggestions while typing
for: feature
in: [brief]
process: true
when:
  - autocomplete|auto-complete|typeahead|type-ahead|autosuggest|auto-suggest & search|field|picker|lookup
  - search suggestion
  - search as ... type
  - command palette
unless: [address|code|editor|shell|emoji|hashtag]
concerns:
  - id: source
    point: search-forgiveness.offered
    unless: [palette]
    impact: high
    answered: [recent|popular|history]
    gap: It doesn't say what is suggested while typing.
    subject: What is suggested while typing
    question: "What is suggested: matching records, or search phrases?"
    why: Records jump straight to one result; phrases lead to a list, and may reveal what others searched for.
    options:
      - text: Matching records that they may open
        recommended: it saves a step
        statement: Suggestions are matching records that the person may open, and picking one opens it.
        scenarios:
          - Someone has typed three letters | Suggestions appear | Records are listed
      - text: Their own recent searches and popular phrases
        statement: Suggestions are the person's recent searches and popular phrases.
        scenarios:
          - Someone has typed three letters | Suggestions appear | Phrases are listed
    fires: [Add autocomplete to the search bar]
    quiet: [Add address autocomplete]

  - id: rank
    point: result-order
    impact: high
    answered: [rank|order]
    gap: It doesn't say which suggestions come first.
    subject: Which suggestions come first
    question: When many match, which few are shown?
    why: There is room for only a handful.
    options:
      - text: Those the person used lately, then the closest matches
        recommended: people mostly return to the same things
        statement: Suggestions list what the person used lately first, then the closest matches.
        scenarios:
          - Hundreds match | Suggestions appear | Recently used ones are on top
      - text: The closest matches, the same for everyone
        statement: Suggestions are ordered by closeness of match.
        scenarios:
          - Hundreds match | Suggestions appear | The closest are on top
    fires: [Add autocomplete to the search bar]
    quiet: [Add address autocomplete]
