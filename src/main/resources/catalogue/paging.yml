topic: Long lists in pages
for: feature
process: true
when: [pagination|paginate|infinite-scroll, load-more button]
unless: [toot|timeline|pdf|print]
concerns:
  - id: style
    unless: [api|endpoint]
    impact: high
    answered: [infinite|load-more|numbered|cursor]
    gap: It doesn't say how people move through a long list.
    subject: How people move through a long list
    question: Do people need numbered pages and a total, or only a way to load more?
    why: Numbers let people jump and come back; counting is slow on very long lists.
    options:
      - text: Numbered pages of 50, with a total
        recommended: people can find their place again
        statement: The list is shown in numbered pages of 50, with the total.
        scenarios:
          - A list has 500 entries | It is opened | Page 1 of 10 is shown
      - text: Only a way to load more
        statement: The list shows 50 entries and loads more on request.
        scenarios:
          - A list has 500 entries | It is opened | Fifty are shown, with a way to load more
    fires: [Add pagination to the customers table]
    quiet: [Add a page for customers]

  - id: select-all
    unless: [api|endpoint]
    impact: high
    answered: [select-all]
    gap: It doesn't say whether actions cover one page or all.
    subject: Whether actions cover one page or all
    question: Do "select all" and export cover the page on screen, or the whole list?
    why: People can change far more, or far less, than they meant to.
    options:
      - text: The page, with an offer to extend to all
        recommended: nobody acts on unseen rows by accident
        statement: Selecting all takes the visible page and offers to extend to the whole list.
        scenarios:
          - A list has several pages | Someone selects all | The page is selected, with an offer to take all
      - text: The whole list
        statement: Selecting all takes every entry on every page.
        scenarios:
          - A list has several pages | Someone selects all | Every entry is selected
    fires: [Add pagination to the customers table]
    quiet: [Add a page for customers]

  - id: shifting
    when: [api|endpoint|infinite]
    impact: high
    answered: [cursor|offset]
    gap: It doesn't say whether entries may shift between pages.
    subject: Whether entries may shift between pages
    question: If entries are added while someone is part-way through, is it acceptable that one is repeated or skipped?
    why: Ruling it out usually means giving up jumping to a page.
    options:
      - text: No, each appears exactly once
        recommended: nothing is silently missed
        statement: Reading page after page returns each entry exactly once, even while entries are added.
        scenarios:
          - The first page has been read and an entry is added | The next page is fetched | Nothing is repeated or skipped
      - text: "Yes"
        statement: Pages are counted from the start, so an entry may be repeated or skipped when the list changes.
        scenarios:
          - The first page has been read and an entry is added | The next page is fetched | An entry may be repeated
    fires: [Paginate the orders API]
    quiet: [Add a page for customers]

  - id: return
    unless: [api|endpoint]
    impact: high
    answered: [remember|position]
    gap: It doesn't say whether people keep their place in a list.
    subject: Whether people keep their place in a list
    question: After opening an entry and going back, are people where they left off?
    why: Starting from the top each time makes working through a list painful.
    options:
      - text: Yes, same place and filters
        recommended: people can work through it in order
        statement: Going back to the list restores the place and the filters.
        scenarios:
          - Someone opened an entry far down the list | They go back | They are where they were
      - text: No, back at the start
        statement: The list always opens at its start.
        scenarios:
          - Someone opened an entry far down the list | They go back | They are at the start
    fires: [Add pagination to the customers table]
    quiet: [Add a page for customers]
