topic: Choosing or configuring
kind: frame
in: [brief]
noun: setting
when:
  - ^ =configure|=customize|=customise|=set|=choose|=select|=pick|=control|=define|=elect|=decide|=personalize|=personalise|=theme|=adapt|=tailor|=toggle|=enable|turn-on|=brand|=limit|=scope|=specify-whether
  - control over
unless:
  - ^ set & =up
  - ^ select ... text|multiple|all|several
concerns:
  - id: range
    unless:
      - whether|either
      - url|address|name|text|password|item
      - deadline|date|time|price|amount|limit|budget|goal|minimum|maximum|quantity|fee|rate|hours|availability
      - ^ choose|pick|select ... preferred|favourite|favorite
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
