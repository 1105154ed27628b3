topic: Guiding new users
for: feature
in: [brief, app]
when:
  - onboarding checklist|flow|tour|wizard|tutorial|screen|guide|step|question|questionnaire|experience
  - product|guided|welcome|interactive|feature tour|walkthrough
  - getting-started|setup checklist|wizard
  - welcome screen|wizard
  - tutorial|walkthrough|tour ... new|first-time user
  - skip ... onboarding
unless: [employee|hire|hr|seller|vendor|supplier|staff|starter]
concerns:
  - id: skip
    impact: high
    unless: [skip]
    answered: [skip*|mandatory|optional|dismiss*]
    gap: It doesn't say whether onboarding can be skipped.
    subject: Whether onboarding can be skipped
    question: Can people skip it, and find it again later?
    why: Forced steps lose some people, and skipped ones leave others lost.
    options:
      - text: Yes, and pick it up where they left off
        recommended: nobody is held up
        statement: Onboarding can be skipped and resumed later from where it was left.
        scenarios:
          - A newcomer is in a hurry | They try to leave it | They leave and can resume
      - text: No, it must be finished first
        statement: Onboarding must be finished before the product can be used.
        scenarios:
          - A newcomer is in a hurry | They try to leave it | They have to finish
    fires: [Add an onboarding checklist for new users]
    quiet: [Add an onboarding checklist for new hires]

  - id: who
    impact: high
    point: existing-items
    gap: It doesn't say who is shown onboarding.
    subject: Who is shown onboarding
    question: "Who gets it: only brand-new accounts, or also existing users and people invited to a team?"
    why: Steps such as setting up the account don't fit everyone.
    options:
      - text: Everyone new, with only the steps that apply to them
        recommended: regulars aren't interrupted
        statement: Onboarding is shown to new people, with only the steps that apply to them.
        scenarios:
          - Someone has used the product for a year | It is launched | They don't see it
      - text: Everyone, once
        statement: Onboarding is shown once to everyone.
        scenarios:
          - Someone has used the product for a year | It is launched | They see it once
    fires: [Add an onboarding checklist for new users]
    quiet: [Add an onboarding checklist for new hires]

  - id: ticked
    impact: high
    when: [checklist]
    gap: It doesn't say how an onboarding step is completed.
    subject: How an onboarding step is completed
    question: Is a step ticked off when the person really does it, or do they tick it themselves?
    why: Detecting it means watching for each action.
    options:
      - text: When they really do it, by any route
        recommended: the list is always true
        statement: An onboarding step is ticked when the person does it, by any route.
        scenarios:
          - Someone did a step without using the list | They open the list | It is ticked
      - text: They tick it themselves
        statement: People tick onboarding steps themselves.
        scenarios:
          - Someone did a step without using the list | They open the list | It is not ticked
    fires: [Add an onboarding checklist for new users]
    quiet: [Add an onboarding checklist for new hires]

  - id: skipped
    impact: high
    when: [skip]
    gap: It doesn't say what skipping onboarding leaves undone.
    subject: What skipping onboarding leaves undone
    question: What happens to the choices that the skipped steps would have collected?
    why: The product may depend on them.
    options:
      - text: Defaults apply, and they are asked when it matters
        recommended: people start at once
        statement: Skipped onboarding choices take defaults, and are asked for when needed.
        scenarios:
          - Someone skipped onboarding | They reach something that needs an answer | They are asked then
      - text: Essential steps can't be skipped
        statement: Essential onboarding steps can't be skipped.
        scenarios:
          - Someone skipped onboarding | They reach something that needs an answer | It was already answered
    fires: [Let users skip onboarding]
    quiet: [Add an onboarding checklist for new hires]
