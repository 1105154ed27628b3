topic: Forgiving product search
for: feature
in: [brief]
when:
  - typo|misspelling|misspelled|fuzzy|synonym|did-you-mean & search
  - search autocomplete|auto-complete|suggestion|typeahead
  - autocomplete|typeahead & search
unless: [address|fix]
concerns:
  - id: corrected
    impact: high
    unless: [autocomplete|auto-complete|typeahead|suggestion|synonym]
    gap: It doesn't say what a mistyped search shows.
    subject: What a mistyped search shows
    question: For a likely typo, are corrected results shown straight away, or only suggested?
    why: An unusual brand name can look like a typo.
    options:
      - text: Shown, with a note and a way to search as typed
        recommended: nobody meets an empty page
        statement: A search with no exact match shows corrected results, with a way to search as typed.
        scenarios:
          - A search has a likely typo and no exact match | It is run | Corrected results are shown
      - text: Only suggested
        statement: A likely typo gets a suggested spelling and no corrected results.
        scenarios:
          - A search has a likely typo and no exact match | It is run | A spelling is suggested
    fires: [Add typo tolerance to product search]
    quiet: [Fix the typo on the search page]

  - id: codes
    impact: high
    unless: [autocomplete|auto-complete|typeahead|suggestion|synonym]
    gap: It doesn't say whether codes are matched loosely.
    subject: Whether codes are matched loosely
    question: Must model numbers and codes still match exactly?
    why: One character off is a different product.
    options:
      - text: "Yes"
        recommended: nobody buys the wrong part
        statement: Codes and numbers are matched exactly.
        scenarios:
          - A search is for a code that doesn't exist | It is run | No near code is shown
      - text: No, near matches follow exact ones
        statement: Codes and numbers are matched loosely, after exact matches.
        scenarios:
          - A search is for a code that doesn't exist | It is run | Near codes are shown
    fires: [Add typo tolerance to product search]
    quiet: [Fix the typo on the search page]

  - id: offered
    impact: high
    when: [autocomplete|auto-complete|typeahead|suggestion]
    gap: It doesn't say what search suggests.
    subject: What search suggests
    question: While someone types, are they offered matching items, or phrases that others searched for?
    why: Other people's searches can be offensive or lead nowhere.
    options:
      - text: Matching items and categories
        recommended: every suggestion leads somewhere
        statement: Search suggests matching items and categories that the person may see.
        scenarios:
          - Someone has typed three letters | Suggestions appear | Items are offered
      - text: Popular searches that have results
        statement: Search suggests popular searches that have results.
        scenarios:
          - Someone has typed three letters | Suggestions appear | Phrases are offered
    fires: [Add autocomplete to search]
    quiet: [Fix the typo on the search page]

  - id: synonyms
    impact: high
    when: [synonym]
    gap: It doesn't say who keeps search synonyms.
    subject: Who keeps search synonyms
    question: Who keeps the list of words that mean the same?
    why: Customers' words keep changing.
    options:
      - text: Staff edit it themselves
        recommended: gaps are closed the same day
        statement: Staff edit the list of search synonyms.
        scenarios:
          - Customers use a new word | Staff notice | They add it
      - text: It is a fixed list
        statement: Search synonyms are a fixed list.
        scenarios:
          - Customers use a new word | Staff notice | They ask for a release
    fires: [Support synonyms in search]
    quiet: [Fix the typo on the search page]
