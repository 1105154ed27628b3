topic: Accessibility
noun: screen
when:
  - accessibility|a11y|wcag
  - screen-reader|screenreader|voiceover|talkback|nvda
  - colour-blind|color-blind|colorblind|colourblind
  - visually impaired
  - accessible to|for ... blind|disabled|disability|deaf|impaired
  - keyboard navigation|accessible
  - high contrast
unless: [accessibility service|permission|modifier]
concerns:
  - id: for-whom
    impact: high
    subject: Whose needs must be met
    answered:
      - wcag|508|screen-reader|screenreader|voiceover|talkback|nvda|blind|colorblind|colourblind|keyboard|contrast|deaf|impaired|aria|label|font|caption
    gap: It doesn't say whose needs must be met.
    question: Whose needs must this meet?
    why: Blind people, people with low vision and people who can't use a mouse each need different work.
    options:
      - text: All of those in the usual standard, WCAG 2.2 level AA
        recommended: it can be checked, and laws and buyers commonly ask for it
        statement: The screens covered meet WCAG 2.2 level AA.
        scenarios:
          - The work is finished | The screens are checked against WCAG 2.2 AA | No criterion fails
      - text: Screen reader and keyboard users first
        statement: Every action on the screens covered can be done with a screen reader and with the keyboard alone.
        scenarios:
          - No mouse is used | Someone works through a screen with a screen reader | Every control is announced and works
    fires: [Improve accessibility]
    quiet: [Meet WCAG AA, Make the report accessible from the menu]

  - id: extent
    impact: high
    subject: Which screens must be accessible
    answered:
      - page|dialog|form|button|menu|list|editor|view|panel|icon|chart|label|field|whole|entire|everywhere
      - all|every screen
    gap: It doesn't say which parts of the product are covered.
    question: Which parts of the product must this cover?
    why: One unusable step blocks a whole task, but covering everything takes much longer.
    options:
      - text: The main tasks, from start to finish
        recommended: people can get real things done soonest
        statement: The accessibility work covers every step of the product's main tasks, including signing in.
        scenarios:
          - Someone relies on the accessibility support | They carry out a main task | No step blocks them
      - text: Every screen
        statement: The accessibility work covers every screen, including settings and help.
        scenarios:
          - Someone relies on the accessibility support | They open any screen | They can use it
    fires: [Support screen readers]
    quiet: [Screen reader labels for the send button]
