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
    answered: [multiple|several|many|one|single]
    impact: high
    gap: It doesn't say how many can be added to <target>.
    subject: How many can be added to <target>
    question: When adding <thing> to <target>, is there room for just one, or for several?
    why: Going from one to several later means reworking the data and every screen that shows it.
    options:
      - text: Several, each of which can be removed
        recommended: real cases tend to need more than one
        statement: <A user> can add <thing> to <target> more than once, and remove each addition.
        scenarios:
          - One has been added | <A user> adds a second | Both are kept
      - text: One; a new one replaces it
        statement: Adding <thing> to <target> again replaces what was there.
        scenarios:
          - One has been added | <A user> adds a second | Only the second is kept
    fires: [Add a photo to a recipe]
    quiet: [Add several photos to a recipe]

  - id: origin
    answered: [from|upload*|type|paste|pick|select|automatic*|generate*]
    impact: high
    gap: It doesn't say how people supply <thing>.
    subject: How people supply <thing>
    question: How does <a user> supply <thing>?
    why: Typing, picking from a list and uploading each need a different screen and different checks.
    options:
      - text: By typing or pasting
        recommended: it needs nothing set up beforehand
        statement: <A user> supplies <thing> by typing or pasting.
        scenarios:
          - Nothing has been added yet | <A user> pastes a value and saves | It is kept
      - text: By picking from what the product already holds
        statement: <A user> supplies <thing> by picking from what the product already holds.
        scenarios:
          - A value is not on offer | <A user> tries to add it | It can't be chosen
      - text: By uploading a file
        statement: <A user> supplies <thing> by uploading a file.
        scenarios:
          - A file is ready | <A user> uploads it | Its content is added
    fires: [Add a diagram to my report]
    quiet: [Add a diagram to my report from the gallery]
