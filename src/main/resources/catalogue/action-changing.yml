topic: Changing something
kind: frame
in: [brief]
noun: information
when:
  - ^ =edit|update|=change|=modify|=rename|=correct|=amend|=adjust|=rearrange|=reorder|=revise|=extend|=move|=alter|=fix|=overwrite|=override|=reassign|=swap|=increase|=decrease|=reduce|=prioritize|=prioritise|=rank|=renew|=resize|=upgrade|=downgrade|=refine
unless:
  - ^ change|update|move|rename|adjust ... <control>|color|colour|font
  - ^ move on
concerns:
  - id: carried
    impact: high
    when: [^ move|rearrange & to|into|between|hierarchy]
    answered: [children|permission|along]
    subject: What goes along with something that is moved
    gap: It doesn't say what goes along with something that is moved.
    question: When <acting>, does it keep its own access rights, or take on those of its new place?
    why: Something private could become visible just by being moved.
    options:
      - text: It keeps its own
        recommended: a move reveals nothing
        statement: When <acting>, it keeps its own access rights.
        scenarios:
          - It is more restricted than its new place | Someone moves it | It stays restricted
      - text: It takes on those of the new place, after a warning
        statement: When <acting>, it takes on the access rights of its new place, after a warning.
        scenarios:
          - It is more restricted than its new place | Someone moves it | They are warned that more people will see it
    fires: [Move a document to another folder]
    quiet: [Edit a document]

  - id: handover
    impact: high
    when: [^ reassign|transfer|hand]
    answered: [accept|approve|notify]
    subject: Whether the receiver must accept
    gap: It doesn't say whether the receiver must accept.
    question: When <doing>, does the receiving side have to accept, or does it take effect at once?
    why: Work that is handed over unnoticed gets dropped.
    options:
      - text: At once, and they are notified
        recommended: it always has one clear owner
        statement: <Doing> takes effect at once, and the receiving side is notified.
        scenarios:
          - Something is handed over | The receiver has not yet looked | It is already theirs
      - text: Only once they accept
        statement: <Doing> takes effect only once the receiving side accepts.
        scenarios:
          - Something is handed over | The receiver has not yet looked | It stays with the old owner
    fires: [Reassign a repair to another crew]
    quiet: [Edit a repair]

  - id: old-name
    impact: high
    when: [^ rename]
    answered: [redirect|link|url|old-name]
    subject: Whether the old name still works
    gap: It doesn't say whether the old name still works.
    question: After <doing>, must links and searches that use the old name still find it?
    why: The old name lives on in bookmarks, documents and people's heads.
    options:
      - text: Yes, both lead to it
        recommended: nothing breaks
        statement: After <doing>, links and searches that use the old name still find it.
        scenarios:
          - It has been renamed | Someone follows an old link or searches for the old name | They find it
      - text: Links do; searches know only the new name
        statement: After <doing>, old links still work and searches know only the new name.
        scenarios:
          - It has been renamed | Someone follows an old link or searches for the old name | The link works and the search finds nothing
    fires: [Rename a project]
    quiet: [Edit a project]

  - id: running
    impact: high
    when: [length|duration|period|rate|price|fee|limit|rule|policy|terms|threshold|deadline]
    answered: [existing|future|from-now|retroactiv*]
    point: existing-items
    subject: Whether the change reaches what is under way
    gap: It doesn't say whether the change reaches what is under way.
    question: Does a change to <thing> also apply to cases already under way, or only to new ones?
    why: People may have relied on the old value.
    options:
      - text: Only to new ones
        recommended: nothing changes under anyone
        statement: A change to <thing> applies only to cases that begin afterwards.
        scenarios:
          - A case began under the old value | The value is changed | That case keeps the old value
      - text: To those under way too, and the people affected are told
        statement: A change to <thing> applies to cases under way too, and the people affected are told.
        scenarios:
          - A case began under the old value | The value is changed | That case gets the new value
    fires: [Change the loan period]
    quiet: [Change the logo]

  - id: whose
    impact: high
    has: [staff]
    unless: [my|own|our]
    answered: [any|all|only|responsible]
    point: who-may
    subject: Whose records may be changed
    gap: It doesn't say whose records may be changed.
    question: May <a user> <act> wherever that is, or only in the areas they are responsible for?
    why: Limiting it means recording who is responsible for what.
    options:
      - text: Only where they are responsible; admins anywhere
        recommended: a slip can't reach other people's work
        statement: <Users> may <act> only where they are responsible.
        scenarios:
          - Something belongs to a colleague's area | They try to change it | It is refused
      - text: Anywhere
        statement: <Users> may <act> anywhere.
        scenarios:
          - Something belongs to a colleague's area | They try to change it | It is allowed
    fires: ["As a manager, I want to edit shifts."]
    quiet: ["As a manager, I want to edit my shifts."]

  - id: earlier
    point: history
    answered: [history|version|undo|audit|overwrit*|retain*|original]
    impact: high
    unless: [my|own, ^ change|update|edit how|when|where|whether]
    when: [^ edit|update|change|modify|correct|amend|revise|overwrite|override]
    gap: It doesn't say whether earlier states of <thing> are kept.
    subject: Whether earlier states of <thing> are kept
    question: After a change to <thing>, should the earlier state be kept?
    why: What is overwritten can't be looked up or brought back later.
    options:
      - text: Yes, with who changed it and when
        recommended: mistakes can be traced and put right
        statement: Each change to <thing> is kept with the earlier state, its author and its time.
        scenarios:
          - A change was made | Someone opens the history | The earlier state, the author and the time are shown
      - text: No, only the latest counts
        statement: A change to <thing> overwrites the earlier state.
        scenarios:
          - A change was made | Someone looks for the earlier state | It is not available
    fires: [Edit a shelf]
    quiet: [Rename a shelf and keep its history]

  - id: until
    impact: high
    when: [^ edit|change|update|modify|amend =my|=their|=own]
    unless: [account|profile|details|information|password|settings|name|address|email, as-long-as|until|before]
    answered: [until|before|as-long-as|any-time]
    point: changes-until
    subject: Until when it can be changed
    gap: It doesn't say until when it can be changed.
    question: Can <a user> change <thing> at any time, or only until someone has approved or acted on it?
    why: A late change can undo what others have already relied on.
    options:
      - text: At any time; whoever acted on it is told
        recommended: mistakes can always be fixed
        statement: <A user> can change <thing> at any time, and whoever acted on it is told.
        scenarios:
          - Someone else has already acted on it | Its author tries to change it | It changes, and they are told
      - text: Only until then
        statement: <A user> can change <thing> only until someone has approved or acted on it.
        scenarios:
          - Someone else has already acted on it | Its author tries to change it | It is refused
    fires: ["As a speaker, I want to edit my talk."]
    quiet: ["As a speaker, I want to edit my password."]
