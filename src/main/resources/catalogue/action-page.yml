topic: A new page
kind: frame
in: [brief]
noun: page
when:
  - ^ a|an ... =page|=place|=section|=area|=hub|=board
  - ^ add|create|build a|an ... =page|=section
unless: [error, builder|editor]
concerns:
  - id: upkeep
    point: content-source
    answered: [cms|editable|automatic*|generated]
    impact: high
    gap: It doesn't say who keeps the new page up to date.
    subject: Who keeps the new page up to date
    question: Who keeps the content up to date?
    why: A page that only a developer can change soon goes stale.
    options:
      - text: Staff, without a developer
        recommended: it stays current
        statement: Staff can change the content of the new page without a developer.
        scenarios:
          - Staff have edited the page | A visitor opens it | The edit is shown
      - text: Nobody; it is filled from data the product holds
        statement: The new page is filled from data that the product holds.
        scenarios:
          - The data has changed | A visitor opens the page | The change is shown
      - text: A developer, with a release
        statement: The content of the new page changes only with a release.
        scenarios:
          - The text must change | Staff look for a way to edit it | There is none
    fires: [I want a page for our partners]
    quiet: [I want an editable page for our partners]

  - id: audience
    point: who-sees
    answered: [public*|only|anyone|everyone|private*|admin]
    impact: high
    gap: It doesn't say who may open the new page.
    subject: Who may open the new page
    question: Who may open it?
    why: It decides whether a sign-in stands in front of it, and what may be put on it.
    options:
      - text: Only people who are signed in
        recommended: it can be opened up later, but not taken back
        statement: Only people who are signed in can open the new page.
        scenarios:
          - Someone is not signed in | They open the page | They are asked to sign in
      - text: Anyone
        statement: Anyone can open the new page without signing in.
        scenarios:
          - Someone is not signed in | They open the page | It is shown
    fires: [Add a press page]
    quiet: [Add a public press page]
