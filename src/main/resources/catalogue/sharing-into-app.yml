topic: Sharing from other apps
for: feature
in: [brief, app]
when:
  - share|sharing & from ... gallery|browser|other-app|another-app|other-apps
  - share menu|sheet|intent|target|dialog|extension
  - direct-share
  - share|sharing & multiple|several recipient|=contacts|=chats
  - not ... option|listed|appear & share
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|app|recipient
unless: [to other|another|external app, contact card, address-book]
concerns:
  - id: kinds
    impact: high
    subject: What can be shared into the app
    answered: [text|link|photo|picture|image|pic|video|media|attachment|gif]
    gap: It doesn't say what can be shared into the app.
    question: "What must it accept from other apps: text and links, or pictures, videos and several files at once too?"
    why: The app appears in the share menu only for the kinds it declares.
    options:
      - text: Everything that can be attached in the app, several at once
        recommended: it is there whenever expected
        statement: From other apps, the app accepts everything that can be attached in the app, several at once.
        scenarios:
          - Three pictures are selected elsewhere | Share is chosen | The app is offered
      - text: Text and links only
        statement: From other apps, the app accepts text and links only.
        scenarios:
          - Three pictures are selected elsewhere | Share is chosen | The app is not offered
    fires: [Appear in the share menu of other apps]
    quiet: [Share a post to another app from the share menu]

  - id: review
    point: copy-and-paste.received
    impact: high
    subject: Whether shared content is checked before it goes
    answered: [preview|confirm*|edit]
    gap: It doesn't say whether shared content is checked before it goes.
    question: Is it sent as soon as a destination is picked, or opened for editing first?
    why: One wrong tap would send it to the wrong people.
    options:
      - text: Opened for editing, and sent on confirmation
        recommended: mistakes can be caught
        statement: What is shared into the app is opened for editing, and sent on confirmation.
        scenarios:
          - Something is shared in | A destination is picked | Nothing goes yet
      - text: Sent at once
        statement: What is shared into the app is sent at once.
        scenarios:
          - Something is shared in | A destination is picked | It is sent
    fires: [Appear in the share menu of other apps]
    quiet: [Share a post to another app from the share menu]

  - id: back
    impact: high
    subject: Where sharing into the app ends
    answered: [return|back]
    gap: It doesn't say where sharing into the app ends.
    question: Afterwards, does the person return to the app they came from?
    why: They were in the middle of something there.
    options:
      - text: Returned to the app they came from
        recommended: they carry on where they were
        statement: After sharing, the person is returned to the app they came from.
        scenarios:
          - Something was shared in | It is sent | That app is shown
      - text: Left in this app
        statement: After sharing, the person is left in this app.
        scenarios:
          - Something was shared in | It is sent | This app stays open
    fires: [Appear in the share menu of other apps]
    quiet: [Share a post to another app from the share menu]
