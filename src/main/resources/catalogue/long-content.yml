topic: Content that is too long
for: feature
when:
  - split|truncate|shorten|collapse ... long|overlong|oversized|lengthy ... message|text|post|name|title|description|comment|path|label|sms
  - collapse|fold ... long ... toot|=statuses|tweet
  - read-more & long
unless: [<code>, not|never|stop ... truncate|split|shorten]
concerns:
  - id: split-point
    impact: high
    when: [split]
    answered: [boundary|sentence|paragraph|whitespace]
    gap: It doesn't say where long content is split.
    subject: Where long content is split
    question: Where should it be split?
    why: A cut in the middle of a word or a link makes both halves useless.
    options:
      - text: At the last space or line break that fits
        recommended: words and links stay whole
        statement: Over-long content is split at the last space or line break that fits, and inside a word only if that word alone is too long.
        scenarios:
          - A link straddles the limit | The content is split | The link is whole in the second part
      - text: Exactly at the limit
        statement: Over-long content is split exactly at the limit.
        scenarios:
          - A word straddles the limit | The content is split | The word is divided between two parts
    fires: [Split overlong posts into a thread]
    quiet: [Split long posts at sentence ends]

  - id: parts
    impact: high
    when: [split]
    answered: [=numbered|reassembl*|rejoin*]
    gap: It doesn't say whether readers see the parts or one whole.
    subject: How the parts appear
    question: Do readers see the separate parts, or one whole?
    why: Parts can arrive out of order or be taken for the whole.
    options:
      - text: Separate parts, numbered like 1/3
        recommended: it works wherever they are read
        statement: The parts of split content appear in order, each numbered with the total.
        scenarios:
          - Content needs three parts | It is sent | They appear as 1/3, 2/3 and 3/3
      - text: One whole, joined up again
        statement: The parts of split content are joined and shown to readers as one.
        scenarios:
          - Content needs three parts | It is sent | The reader sees it in one piece
    fires: [Split overlong posts into a thread]
    quiet: [Split long posts into numbered parts]

  - id: cut
    impact: high
    when: [^ truncate|shorten, to|should|please truncate|shorten]
    answered: [middle|at-the-end|at-the-start]
    gap: It doesn't say which part is left out.
    subject: Which part is left out
    question: Which part should be left out when it is too long?
    why: Names that differ only at the end look the same once the end is cut.
    options:
      - text: The end
        recommended: it is what people are used to
        statement: Text that does not fit is cut at the end and marked with an ellipsis.
        scenarios:
          - A text is too long for its place | It is shown | Its start appears, then an ellipsis
      - text: The middle
        statement: Text that does not fit keeps its start and end, with an ellipsis between.
        scenarios:
          - A text is too long for its place | It is shown | Its start and end appear
    fires: [Shorten long titles in the tab bar]
    quiet: [Truncate long paths in the middle]

  - id: the-rest
    impact: high
    when: [^ truncate|shorten|collapse, to|should|please truncate|shorten|collapse]
    answered: [tooltip|hover|expand|read-more|show-more]
    gap: It doesn't say how people see the full text.
    subject: Seeing the full text
    question: How do people see the full text?
    why: What is cut off may be the part they need.
    options:
      - text: By pointing at it or tapping it
        recommended: the layout stays tidy and nothing is out of reach
        statement: Pointing at, focusing or tapping shortened text shows all of it.
        scenarios:
          - A text is shortened | The person points at it | The full text appears
      - text: Only by opening the item
        statement: Shortened text is shown in full only where the item is opened.
        scenarios:
          - A text is shortened | The person opens the item | The full text appears
    fires: [Shorten long titles in the tab bar]
    quiet: [Truncate long titles and show a tooltip]
