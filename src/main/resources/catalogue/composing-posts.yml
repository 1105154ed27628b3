topic: The box in which posts are written
for: feature
in: [brief, app]
when:
  - preview ... post|toot|=statuses|tweet|message|sms|msg|=texts & before
  - post|toot|=statuses|tweet preview & compose*|before|writing
  - compose|composer|composition|toot|text|input box|area|field|window|form & bigger|larger|resize|expand|grow|small|fullscreen|full-screen|move|height
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
unless: [link|notification|notif|search]
concerns:
  - id: step
    impact: high
    subject: Whether previewing is a required step
    when: [preview]
    answered: [live|button|tab|optional]
    gap: It doesn't say whether previewing is a required step.
    question: Is the preview live beside the text, opened on request, or a step before every send?
    why: A forced step slows every short post.
    options:
      - text: Opened on request
        recommended: it costs nothing when unwanted
        statement: The preview is opened on request.
        scenarios:
          - A text is being written | The person sends it | It goes without a preview
      - text: Live, beside the text
        statement: The preview is live, beside the text.
        scenarios:
          - A text is being written | The person sends it | They have already seen it
      - text: A step before every send
        statement: The preview is a step before every send.
        scenarios:
          - A text is being written | The person sends it | They confirm it first
    fires: [Preview a toot before posting]
    quiet: [Preview the link before posting]

  - id: fidelity
    impact: high
    subject: What a preview includes
    when: [preview]
    answered: [crop|card|emoji]
    gap: It doesn't say what a preview includes.
    question: Does the preview include link cards, picture crops and mentions as readers will see them?
    why: Those are what people can't predict, and need the server.
    options:
      - text: Everything as readers will see it
        recommended: there are no surprises
        statement: The preview shows everything as readers will see it.
        scenarios:
          - A text holds a link and a picture | It is previewed | The card and crop are shown
      - text: The formatted text only
        statement: The preview shows the formatted text only.
        scenarios:
          - A text holds a link and a picture | It is previewed | No card is shown
    fires: [Preview a toot before posting]
    quiet: [Preview the link before posting]

  - id: growth
    impact: high
    subject: How the text box grows
    unless: [preview]
    answered: [automatic*|drag|button]
    gap: It doesn't say how the text box grows.
    question: Does the box grow by itself with the text, or does the person enlarge it?
    why: A large box hides what is being answered.
    options:
      - text: By itself, up to half the screen
        recommended: it needs no action
        statement: The text box grows by itself, up to half the screen.
        scenarios:
          - A long text is typed | It passes the last line | It gets taller
      - text: When the person expands it
        statement: The text box grows when the person expands it.
        scenarios:
          - A long text is typed | It passes the last line | It scrolls until expanded
    fires: [Make the compose box bigger for long posts]
    quiet: [Preview the link before posting]

  - id: after
    impact: high
    subject: Whether an enlarged text box stays large
    unless: [preview]
    answered: [remember*|reset]
    gap: It doesn't say whether an enlarged text box stays large.
    question: After sending, does it return to its small size?
    why: A box that stays large keeps covering the conversation.
    options:
      - text: Yes, it returns to its usual size
        recommended: the conversation is visible again
        statement: After sending, the text box returns to its usual size.
        scenarios:
          - The box is large | The text is sent | It is small
      - text: No, it keeps its size
        statement: After sending, the text box keeps its size.
        scenarios:
          - The box is large | The text is sent | It stays large
    fires: [Make the compose box bigger for long posts]
    quiet: [Preview the link before posting]
