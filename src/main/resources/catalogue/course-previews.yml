topic: Trying a course first
for: feature
in: [brief, app]
when: [free preview|sample|lesson|chapter & course|instructor|book|lesson|student, preview ... course|lesson & before|buy|free|enrol*]
concerns:
  - id: which
    impact: high
    gap: It doesn't say which part is free to try.
    subject: Which part is free to try
    question: Who decides which part is free?
    why: The first lesson is often only an introduction.
    options:
      - text: The author picks the lessons
        recommended: they can show their best
        statement: The author picks which lessons are free to preview.
        scenarios:
          - A course has ten lessons | Its preview is set up | The author picks
      - text: Always the first lesson
        statement: The first lesson of every course is free to preview.
        scenarios:
          - A course has ten lessons | Its preview is set up | The first is free
    fires: [Let instructors offer a free preview of their course]
    quiet: [Preview the email]

  - id: account
    impact: high
    point: guest-access
    gap: It doesn't say whether a preview needs an account.
    subject: Whether a preview needs an account
    question: Do people need an account to see the preview?
    why: Asking gains an address and loses most visitors.
    options:
      - text: "No"
        recommended: more people try it
        statement: A preview needs no account.
        scenarios:
          - A visitor is signed out | They open the preview | It opens
      - text: "Yes"
        statement: A preview needs an account.
        scenarios:
          - A visitor is signed out | They open the preview | They are asked to sign up
    fires: [Let instructors offer a free preview of their course]
    quiet: [Preview the email]
