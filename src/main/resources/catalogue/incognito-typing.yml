topic: Keeping typed text from the keyboard
for: feature
in: [brief, app]
when: [incognito|private keyboard, keyboard & learn*|incognito|personali*]
unless: [shortcut|machine-learning]
concerns:
  - id: fields
    impact: high
    subject: Which text boxes are kept from the keyboard
    answered: [all|every|search]
    gap: It doesn't say which text boxes are kept from the keyboard.
    question: Does it cover only the message box, or search and names too?
    why: What is searched for is as telling as what is written.
    options:
      - text: Every text box in the app
        recommended: there are no gaps
        statement: The keyboard is asked not to learn from every text box in the app.
        scenarios:
          - A person types a search | The keyboard sees it | It is asked not to learn it
      - text: The message box only
        statement: The keyboard is asked not to learn from the message box only.
        scenarios:
          - A person types a search | The keyboard sees it | It may learn it
    fires: [Request an incognito keyboard]
    quiet: [Learn the keyboard shortcuts]

  - id: default
    point: setting-default
    impact: high
    subject: Whether the private keyboard starts on
    answered: [default|opt-in]
    gap: It doesn't say whether the private keyboard starts on.
    question: Is it on from the start, given that suggestions and dictation get worse?
    why: People will blame the app for a worse keyboard.
    options:
      - text: Off until turned on, with a note that keyboards may ignore it
        recommended: it surprises nobody
        statement: The private keyboard is off until turned on, with a note that keyboards may ignore it.
        scenarios:
          - The app is newly installed | The person types | Suggestions work as usual
      - text: On until turned off
        statement: The private keyboard is on until turned off.
        scenarios:
          - The app is newly installed | The person types | The keyboard is asked not to learn
    fires: [Request an incognito keyboard]
    quiet: [Learn the keyboard shortcuts]
