topic: Adding one thing to another
kind: frame
in: [brief]
noun: addition
when:
  - ^ =add|=put|=include & to|into|on|in
  - ^ =attach|=insert|=embed|=apply|annotate|=tag
unless:
  - ^ add|put|include ... <control>|support|option|setting
  - logic|docs|documentation
concerns:
  - id: how-many
    impact: high
    unless: [each|every]
    when: [^ add|attach|insert|embed|apply|put a|an]
    answered: [one|single|several|multiple|many]
    subject: Whether there can be more than one
    gap: It doesn't say whether there can be more than one.
    question: Can more than one <item> be added to <target>?
    why: One fits in a field; several need a list, an order and a way to remove each.
    options:
      - text: Yes, and each can be removed
        recommended: nothing is overwritten
        statement: Several <items> can be added to <target>, and each can be removed.
        scenarios:
          - There is one already | Someone adds another | Both are there
      - text: No, a new one replaces it
        statement: Only one <item> can be added to <target>, and a new one replaces it.
        scenarios:
          - There is one already | Someone adds another | Only the new one is there
    fires: [Add a tip to a recipe]
    quiet: [Add tips to a recipe]

  - id: origin
    impact: high
    when: [video|audio|image|picture|photo|document|file|recording|map|spreadsheet]
    answered: [upload|link|url|youtube|from]
    subject: Whether it is uploaded or linked
    gap: It doesn't say whether it is uploaded or linked.
    question: For <thing>, do people upload a file, or link to one that is kept elsewhere?
    why: Uploads need storage and size limits; links can die.
    options:
      - text: They upload a file
        recommended: it can't disappear later
        statement: For <thing>, people upload a file.
        scenarios:
          - Someone has it on their computer only | They try to add it | It is stored with the rest
      - text: They paste a link
        statement: For <thing>, people paste a link to where it is kept.
        scenarios:
          - Someone has it on their computer only | They try to add it | They must put it online first
      - text: Either
        statement: For <thing>, people either upload a file or paste a link.
        scenarios:
          - Someone has it on their computer only | They try to add it | They upload it
    fires: [Add a video to a recipe]
    quiet: [Add a tip to a recipe]

  - id: filled
    impact: high
    when: [^ add|include]
    unless: [^ add|include a|an, member|author|people|guest|friend|user|video|photo|item|product]
    answered: [manual*|automatic*|by-hand|import]
    point: content-source
    subject: Whether they are entered or derived
    gap: It doesn't say whether they are entered or derived.
    question: Does someone enter <things> by hand, or should the product fill them in from data that it can get?
    why: Filling them in needs a source, and a rule for when nothing matches.
    options:
      - text: Someone enters them
        recommended: it needs no outside source
        statement: People enter <things> by hand.
        scenarios:
          - There are hundreds of entries | The feature is used | They type each one
      - text: The product fills them in, and lists what it couldn't match
        statement: The product fills in <things>, and lists the entries that it couldn't match.
        scenarios:
          - There are hundreds of entries | The feature is used | Most are done for them
    fires: [Add postcodes to the address list]
    quiet: [Add a postcode to the address list]
