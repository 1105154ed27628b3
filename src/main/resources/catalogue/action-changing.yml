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
  - id: takes-effect
    answered: [approv*|review*|immediately|at-once|draft|as-long-as]
    impact: high
    gap: It doesn't say when a change to <thing> counts.
    subject: When a change to <thing> counts
    question: Does a change to <thing> count at once, or does someone check it first?
    why: A check catches mistakes, but needs a queue and someone to work through it.
    options:
      - text: At once
        recommended: nobody has to wait
        statement: A change to <thing> counts as soon as it is saved.
        scenarios:
          - A change was just saved | Someone else looks | They see the change
      - text: Only after an admin approves it
        statement: A change to <thing> counts only after an admin approves it.
        scenarios:
          - A change awaits approval | Someone else looks | They see the earlier state
    fires: [Tenants can change the move-in date]
    quiet: ["Change the move-in date, subject to approval"]

  - id: earlier
    point: history
    answered: [history|version|undo|audit|overwrit*|retain*|original]
    impact: high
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
    fires: [Rename a shelf]
    quiet: [Rename a shelf and keep its history]
