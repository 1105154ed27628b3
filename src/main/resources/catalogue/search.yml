topic: Search
when:
  - to|can|should|could|and|or|people|user|me|them|us =search
  - ^ =search
  - =search for|by|through|across|within
  - =searching
  - make|be|fully ... =searchable
  - add|need|want|implement|provide|support|build|with|have ... =search
  - full-text|fuzzy|global|advanced|keyword|site|product =search
  - search feature|function|functionality|capability|box|bar
  - look-up ... by
  - find ... by name|keyword|title
  - ^ find ... text|word|message|post in|inside|within
unless:
  - search engine optimi*|ranking
  - search-engines & rank|appear|index|found|seo
  - binary|grid|beam|hyperparameter|tree|linear search
  - search path|and-replace|and-rescue
  - save|recent|clear ... search
  - search history
  - move|hide|resize|focus|align ... search
  - shortcut|hotkey
  - google ... search
  - search result & download|export|show|display|open|from
  - search ... faster|slow|quicker
  - speed-up ... search
  - when|while|after ... search
  - for ... better|improved search
  - add|create ... metadata|field
  - ^ =search should|must & ignore|accent|case|diacritic
  - to|in|from|on the search box|bar|field
  - highlight ... search
  - similarity|tf-idf|embedding
  - save ... filter|search|query
  - saved view|filter|search
  - in plain|natural english|language & ask|query|search|question|filter
  - natural-language query|search|question
  - text-to-sql
  - chat with ... data|document|pdf
  - autocomplete|auto-complete|typeahead|type-ahead|autosuggest|auto-suggest & search|field|picker|lookup
  - search suggestion
  - search as ... type
  - command palette
  - admin|internal|back-office|backoffice|support page|panel|console|tool|screen & look-up|search|find|manage|view & user|customer|account
  - user management page|screen|panel
  - search inside|within|in ... attachment|pdf|=files|=documents
  - search ... content|text of ... attachment|pdf|file|document
object: [search for]
noun: item
concerns:
  - id: fields
    impact: high
    type: underspecified
    answered:
      - search|find|look-up ... ... by
      - full-text
      - search ... title|name|description|content|body|text
      - search ... ... using
    gap: It doesn't say which details a search looks at.
    subject: What search looks at
    question: What does a search look through?
    why: People will think something is missing if the words they remember aren't searched.
    options:
      - text: Names or titles, and descriptions
        recommended: it finds most things without a flood of weak matches
        statement: Search matches words in names, titles and descriptions.
        scenarios:
          - A word appears only in the description of <an item> | <A user> searches for it | The <item> is found
      - text: Names or titles only
        statement: Search matches names and titles only.
        scenarios:
          - A word appears only in the description of <an item> | <A user> searches for it | The <item> is not found
      - text: All text, including the inside of attached files
        statement: Search matches all text, including the contents of attached files.
        scenarios:
          - A word appears only in an attached file | <A user> searches for it | The <item> with that file is found
    fires: [Let customers search for products]
    quiet:
      - Search for products by name
      - Use binary search for lookups
      - Download a file from the search results
      - Make the search faster
      - Search for accounts using their email address
      - Search must ignore upper and lower case

  - id: matching
    impact: high
    answered: [fuzzy|typo|misspel*|exact*|partial*|prefix|substring|regex*|wildcard|semantic|regular-expression]
    gap: It doesn't say whether partial or misspelt words match.
    subject: How closely a search must match
    question: Should a search find <items> when a word is only partly typed or misspelt?
    why: Strict matching misses things, and loose matching shows things nobody asked for.
    options:
      - text: Partly typed yes, misspelt no
        recommended: it is forgiving and still predictable
        statement: Search matches the beginnings of words, ignoring capitals and accents, and does not correct spelling.
        scenarios:
          - <An item> is named "Garden" | <A user> searches for "gard" | It is found
      - text: Both
        statement: Search matches the beginnings of words and tolerates one wrong letter in a word.
        scenarios:
          - <An item> is named "Garden" | <A user> searches for "gardan" | It is found
      - text: Neither, whole words only
        statement: Search matches whole words only, ignoring capitals.
        scenarios:
          - <An item> is named "Garden" | <A user> searches for "gard" | It is not found
    fires: [Add a search box]
    quiet: [Add fuzzy search]

  - id: order
    impact: high
    point: result-order
    unless: [search within|in|inside ... document|page|file|editor|terminal|text]
    answered: [relevan*|rank*|sort|newest|nearest|closest|alphabetical*, =ordered by]
    gap: It doesn't say which results come first.
    subject: Order of search results
    question: Which search results come first?
    why: Most people look only at the first few.
    options:
      - text: The closest matches
        recommended: people usually want one particular thing
        statement: Search results are listed best match first, with matches in the name or title above others.
        section: outputs
        scenarios:
          - One <item> matches in its name and one elsewhere | <A user> searches | The match in the name comes first
      - text: The newest
        statement: Search results are listed newest first.
        section: outputs
        scenarios:
          - An old and a new <item> match | <A user> searches | The new one comes first
      - text: A to Z
        statement: Search results are listed alphabetically.
        section: outputs
        scenarios:
          - "\"Beta plan\" and \"Alpha plan\" match | <A user> searches | \"Alpha plan\" comes first"
    fires: [Add a search box]
    quiet: [Search with results sorted by date]

  - id: nothing
    impact: medium
    point: no-results
    answered: [no|zero|empty result|match, nothing ... found|match]
    gap: It doesn't say what is shown when nothing is found.
    subject: Searches that find nothing
    question: What is shown when a search finds nothing?
    why: A blank screen looks like a fault.
    options:
      - text: A message, with the search kept for editing
        recommended: people can correct it at once
        statement: When a search finds nothing, a message says so and the search stays in place for editing.
        section: edge_cases
        scenarios:
          - Nothing matches | <A user> searches | A message says so and the search can be edited
      - text: The nearest alternatives
        statement: When a search finds nothing, near matches are shown and marked as such.
        section: edge_cases
        scenarios:
          - Nothing matches exactly | <A user> searches | Near matches are shown and marked
    fires: [Add a search box]
    quiet: [Add a search box that suggests topics when there are no results]

  - id: restricted
    for: feature
    in: [brief]
    when: [global|across|universal|workspace]
    impact: high
    answered: [permission|access]
    gap: It doesn't say whether search reveals restricted things.
    subject: Whether search reveals restricted things
    question: Does search show that something exists when the person may not open it?
    why: Even a title can give away a secret, but hiding it means nobody asks for access.
    options:
      - text: No, it is left out altogether
        recommended: nothing leaks
        statement: Search leaves out whatever the person may not open.
        scenarios:
          - A restricted record matches | Someone without access searches | It is not listed
      - text: Its title shows, with a way to ask for access
        statement: Search shows the titles of restricted things, with a way to ask for access.
        scenarios:
          - A restricted record matches | Someone without access searches | Its title is listed
    fires: ["Add global search across projects, tasks and documents"]
    quiet: [Let people search recipes]
