topic: Changing what code does today
kind: frame
in: [code]
noun: behaviour
when:
  - ^ =change|=make|=rename|=replace|=use|=switch|=remove|=drop|do-not|=stop|=disable|=collapse|=update|=move|=smarter|=simplify|=refactor|=bring-back|=restore|=keep|=only|=always|=less|=highlight|=write|=ignore|=skip|=avoid|=reduce|=increase
concerns:
  - id: dependants
    point: retiring
    answered: [backward*|backwards|compatib*|breaking|deprecat*]
    impact: high
    gap: It doesn't say what happens to those who rely on today's behaviour.
    subject: What happens to those who rely on today's behaviour
    question: What happens to code and set-ups that rely on how this behaves today?
    why: A break that nobody announced is found in production.
    options:
      - text: They keep working for one release, with a warning
        recommended: people get time to move
        statement: What relies on today's behaviour keeps working for one release, with a warning.
        scenarios:
          - A set-up relies on today's behaviour | It runs on the next release | It works and prints a warning
      - text: They must adapt; the release notes say how
        statement: Today's behaviour ends with the next release, whose notes say how to adapt.
        scenarios:
          - A set-up relies on today's behaviour | It runs on the next release | It gets the new behaviour
      - text: They keep working for good; the change is opt-in
        statement: Today's behaviour stays the default, and the change must be switched on.
        scenarios:
          - A set-up relies on today's behaviour | It runs on any later release | Nothing changes
    fires: ["Use UTC in the date function\n\nI get local time."]
    quiet: ["Use UTC in the date function\n\nIt must stay backward compatible."]
