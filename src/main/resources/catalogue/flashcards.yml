topic: Flashcards
for: feature
in: [brief, app]
when: [flashcard|flash-card|spaced-repetition]
concerns:
  - id: source
    impact: high
    point: content-source
    gap: It doesn't say who makes flashcards.
    subject: Who makes flashcards
    question: "Who makes the cards: teachers, or learners for themselves?"
    why: Each needs its own editor and sharing rules.
    options:
      - text: Teachers make decks, and learners can add private cards
        recommended: there is something to start with
        statement: Teachers make decks, and learners can add private cards.
        scenarios:
          - A learner wants an extra card | They try to add it | It is added for them alone
      - text: Only teachers
        statement: Only teachers make cards.
        scenarios:
          - A learner wants an extra card | They try to add it | They can't
    fires: [Add flashcards with spaced repetition]
    quiet: [Add cards to the board]

  - id: judged
    impact: high
    gap: It doesn't say how a flashcard answer is judged.
    subject: How a flashcard answer is judged
    question: Does the learner say whether they knew it, or type an answer that is checked?
    why: Checking needs rules for near misses.
    options:
      - text: They turn it over and say
        recommended: it works for any subject
        statement: Learners turn a card over and say whether they knew it.
        scenarios:
          - A card is shown | The learner answers | They rate themselves
      - text: They type it and it is checked
        statement: Learners type an answer, which is checked.
        scenarios:
          - A card is shown | The learner answers | It is marked
    fires: [Add flashcards with spaced repetition]
    quiet: [Add cards to the board]
