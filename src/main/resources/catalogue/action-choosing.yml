topic: Choosing or configuring
kind: frame
in: [brief, app]
noun: setting
when:
  - ^ =configure|=customize|=customise|=set|=choose|=select|=pick|=control|=define|=elect|=decide|=personalize|=personalise|=theme|=adapt|=tailor|=toggle|=enable|turn-on|=brand|=limit|=scope|=specify-whether
  - control over
unless:
  - ^ set & =up
  - ^ select ... text|multiple|all|several
concerns:
  - id: reach
    unless: [slot|seat|template|date|item|file]
    point: setting-reach
    answered: [per|each|global*|individual*|everywhere|everyone]
    impact: high
    gap: It doesn't say how far the choice of <thing> reaches.
    subject: How far the choice of <thing> reaches
    question: When someone chooses <thing>, what does that choice apply to?
    why: It decides where the choice is stored, and whether one person can change things for others.
    options:
      - text: Only to the case in hand
        recommended: it affects nothing else
        statement: The choice of <thing> applies only to the case in which it is made.
        scenarios:
          - It was chosen in one case | Another case is opened | That one is unaffected
      - text: To everything that person does, until they change it
        statement: The choice of <thing> is remembered for each person.
        scenarios:
          - Someone has chosen | They come back the next day | Their choice still holds, for them alone
      - text: To everyone; only admins choose
        statement: Admins make the choice of <thing>, and it applies to everyone.
        scenarios:
          - An admin has chosen | Anyone uses the product | The choice applies to them
    fires: [Choose the paper size]
    quiet: [Choose the paper size per printer]

  - id: range
    unless: [whether|either]
    answered: [from|between|any|preset|predefined|custom]
    impact: high
    gap: It doesn't say what people can choose from for <thing>.
    subject: What people can choose from for <thing>
    question: For <thing>, do people pick from ready-made choices, or can they supply their own?
    why: Free values have to be checked, and can produce results that nobody has tested.
    options:
      - text: From a few ready-made choices
        recommended: every choice can be tested
        statement: People pick <thing> from ready-made choices.
        scenarios:
          - The choices are shown | Someone tries another value | It can't be entered
      - text: Their own too, checked when saved
        statement: People can supply their own value for <thing>, which is checked when saved.
        scenarios:
          - A value is unusable | Someone saves it | It is refused, with the reason
    fires: [Customise the welcome screen]
    quiet: [Pick a layout from three presets]
