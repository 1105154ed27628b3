topic: Finding something
kind: frame
in: [brief]
noun: information
when:
  - ^ =find|=search-for|look-for|jump-to|go-to|return-to|=explore|=locate|=discover|navigate-to|=navigate
unless:
  - ^ find out
concerns:
  - id: way
    point: finding-things
    answered: [search*|filter*|menu|link|map|browse|by]
    impact: high
    gap: It doesn't say how <a user> gets to <thing>.
    subject: How <a user> gets to <thing>
    question: How should <a user> get to <thing>?
    why: A link, a list to narrow down and a search are very different amounts of work.
    options:
      - text: Through a link in the main navigation
        recommended: it needs no search to be built
        statement: <A user> reaches <thing> through a link in the main navigation.
        scenarios:
          - <A user> is on any page | They open the main navigation | A link leads there
      - text: By narrowing a list with filters
        statement: <A user> finds <thing> by narrowing a list with filters.
        scenarios:
          - The list is long | <A user> sets a filter | Only what matches remains
      - text: By typing words into a search
        statement: <A user> finds <thing> by typing words into a search.
        scenarios:
          - A match exists | <A user> searches for a word in it | It is among the results
    fires: [Find the returns policy]
    quiet: [Find a clinic on a map]
