topic: Saved views and searches
for: feature
in: [brief]
process: true
when: [save ... filter|search|query, saved|custom view|filter|search, save ... as ... view]
unless: [save time|money, photo|image]
concerns:
  - id: sharing
    impact: high
    answered: [share|private|personal|team]
    gap: It doesn't say whom a saved view is for.
    subject: Whom a saved view is for
    question: Is a saved view private, or can it be shared with the team?
    why: Shared views need rules on who may change them.
    options:
      - text: Private, with the option to share
        recommended: teams can agree on views without clutter
        statement: A saved view is private until its author shares it, and only its author can change it.
        scenarios:
          - Someone saved a view | A colleague looks for it | It is there only if it was shared
      - text: Always private
        statement: A saved view is seen only by its author.
        scenarios:
          - Someone saved a view | A colleague looks for it | It is not there
    fires: [Users can save their filters as views]
    quiet: [Filter orders by status]

  - id: dates
    impact: high
    answered: [relative|rolling]
    gap: It doesn't say whether saved dates move with time.
    subject: Whether saved dates move with time
    question: If a view is saved with "last 7 days", does it move with the calendar or stay on those dates?
    why: One is a working list, the other a record of a period.
    options:
      - text: It moves with the calendar
        recommended: the view stays useful
        statement: Relative dates in a saved view are worked out each time it is opened.
        scenarios:
          - A view of the last 7 days was saved a month ago | It is opened | It shows the past week
      - text: It stays on those dates
        statement: A saved view keeps the dates on which it was saved.
        scenarios:
          - A view of the last 7 days was saved a month ago | It is opened | It shows the week a month ago
    fires: [Users can save their filters as views]
    quiet: [Filter orders by status]

  - id: contents
    impact: high
    answered: [column|sort]
    gap: It doesn't say what a saved view remembers.
    subject: What a saved view remembers
    question: Does it remember only the filters, or the sort order and columns too?
    why: People expect to get back the screen that they saved.
    options:
      - text: Filters, sort order and columns
        recommended: one click restores the whole screen
        statement: A saved view keeps its filters, sort order and columns.
        scenarios:
          - A sorted, filtered list was saved | It is opened | It looks as it did
      - text: Only the filters
        statement: A saved view keeps only its filters.
        scenarios:
          - A sorted, filtered list was saved | It is opened | It is filtered, in the default order
    fires: [Users can save their filters as views]
    quiet: [Filter orders by status]
