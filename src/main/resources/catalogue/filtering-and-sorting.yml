topic: Filtering and sorting
process: true
when: [filter|filterable, sort|sortable, narrow-down ... list|result]
unless:
  - sort of|out
  - spam|profanity|bloom|kalman|blur|image|photo|audio|pass|water|air|servlet|camera filter
  - filter ... spam|profanity|noise
  - sort ... algorithm|import|array
  - merge|topological|quick sort
  - export|download ... =filtered
  - sort ... dropdown|menu|picker
  - filter ... host|port|packet|node|peer|link|traffic
  - filter out
  - save ... filter|search|query
  - saved view|filter|search
  - date-range|time-range
object: [filter|sort]
noun: item
concerns:
  - id: filter-by
    impact: high
    type: underspecified
    when: [filter|filterable|narrow-down]
    answered:
      - filter|filterable|narrow ... ... by|on|based
      - date|status|price|category|tag|type|label|location filter
      - filter out
      - filter for|to ... only
      - filter for|on
      - status|date|category|price|type|tag|owner filter
    gap: It doesn't say what people can filter by.
    subject: What can be filtered by
    question: What can people filter <items> by?
    why: Each filter is separate work, and a missing one leaves people scrolling.
    options:
      - text: Every detail shown in the list
        recommended: people can narrow by whatever they see
        statement: <Items> can be filtered by each detail shown in the list.
        scenarios:
          - The list shows a detail | <A user> filters by one of its values | Only <items> with that value remain
      - text: Only by words they type
        statement: <Items> are filtered by one text box that matches what is shown in the list.
        scenarios:
          - The list is shown | <A user> types a word | Only <items> that show that word remain
    fires: [Add filters to the order list]
    quiet: [Filter orders by status, Add a spam filter, Add a filter for priority]

  - id: combine
    impact: high
    when: [filter|filterable|narrow-down]
    answered: [combin*|at-a-time|multi-select|any-of|all-of, and or]
    gap: It doesn't say whether several filter choices can be combined.
    subject: Combining filters
    question: When someone picks several filter values, which <items> are shown?
    why: Picking two values could show more results or fewer, and people expect one or the other.
    options:
      - text: Any of the values within one filter, and all of the different filters
        recommended: it is how most shops and lists work
        statement: Several values in one filter show <items> with any of them; different filters must all match.
        scenarios:
          - Two values are picked in one filter | The list updates | <Items> with either value are shown
      - text: Only those that match every value picked
        statement: Filtering shows only <items> that match every value picked.
        scenarios:
          - Two values are picked | The list updates | Only <items> with both are shown
      - text: Only one value can be picked at a time
        statement: Only one filter value applies at a time.
        scenarios:
          - A value is picked | <A user> picks another | It replaces the first
    fires: [Filter orders by status]
    quiet: [Filter by one status at a time]

  - id: sort-by
    impact: high
    type: underspecified
    when: [sort|sortable]
    answered: [sort|sortable ... ... by|on|based|according, alphabetical*|chronological*|newest|oldest|drag]
    gap: It doesn't say what the list is sorted by.
    subject: What can be sorted by
    question: What can people sort <items> by?
    why: The useful order depends on what people are looking for.
    options:
      - text: Any detail shown in the list, up or down
        recommended: it serves every need with one rule
        statement: <Items> can be sorted by any detail shown in the list, ascending or descending.
        scenarios:
          - The list is sorted by one detail | <A user> reverses the order | The last <item> comes first
      - text: Name or date only
        statement: <Items> can be sorted by name or by date, and by nothing else.
        scenarios:
          - The list is shown | <A user> opens the sort choices | Only name and date are offered
      - text: By hand, dragging them into place
        statement: People put <items> in order by dragging them.
        scenarios:
          - The list is shown | <A user> drags the last one to the top | It stays there
    fires: [Let people sort their tasks]
    quiet: [Sort tasks by due date, We need some sort of banner]

  - id: remembered
    unless: [alphabetical*|by-default|always]
    impact: high
    for: feature
    answered: [remember|persist*|save|reset|default|session|bookmark*|always]
    gap: It doesn't say whether the chosen filter or order is remembered.
    subject: Remembering the list settings
    question: When someone comes back to the list later, is their filter or sort order still set?
    why: Setting it each time is tedious, but a forgotten filter makes things look lost.
    options:
      - text: Yes, for that person, with one click to reset
        recommended: it saves repeated work and affects nobody else
        statement: Each person's filter and sort choices are kept between visits, are shown above the list and can be reset in one step.
        scenarios:
          - <A user> changed how the list is shown | They return the next day | Their choice still applies and can be reset
      - text: No, each visit starts afresh
        statement: Filter and sort choices are reset on each visit.
        scenarios:
          - <A user> changed how the list is shown | They return the next day | The standard list is shown
    fires: [Sort tasks by due date]
    quiet: [Remember how tasks are sorted, Always sort the folders by name]

  - id: blanks
    impact: medium
    when: [sort ... ... by ... date|price|rating|priority|deadline|score]
    answered: [blank|empty|missing|null|without]
    gap: It doesn't say where entries without a value are sorted.
    subject: Sorting when a value is missing
    question: Where do <items> with no value go when sorting?
    why: Blank entries can crowd out the top of the list.
    options:
      - text: Always last
        recommended: the useful entries stay on top
        statement: <Items> with no value for the sorted detail come last in either direction.
        section: edge_cases
        scenarios:
          - One <item> has no value | <A user> reverses the order | It is still last
      - text: Always first
        statement: <Items> with no value for the sorted detail come first in either direction.
        section: edge_cases
        scenarios:
          - One <item> has no value | <A user> reverses the order | It is still first
    fires: [Sort tasks by due date]
    quiet: [Sort tasks by name]
