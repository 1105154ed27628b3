topic: Text size and density
for: feature
in: [brief, app]
when:
  - font|text size|scaling
  - bigger|larger|smaller|small|large|tiny font|text
  - compact|dense|condensed mode|view|layout
  - pinch & text|font
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [editor|terminal|pdf|print*|invoice|field|box]
concerns:
  - id: source
    impact: high
    subject: What sets the size of text
    answered: [system|device|slider]
    gap: It doesn't say what sets the size of text.
    question: Does the size follow the device's setting, or get its own control in the app?
    why: People who need large text have usually set it on the device.
    options:
      - text: The device's setting, with an adjustment in the app
        recommended: it is right from the start
        statement: The size of text follows the device's setting, with an adjustment in the app.
        scenarios:
          - The device is set to large text | The app is opened | The text is large
      - text: The app's own setting only
        statement: The size of text follows the app's own setting only.
        scenarios:
          - The device is set to large text | The app is opened | The text is of normal size
    fires: [Adjustable font size for messages]
    quiet: [Change the font size in the editor]

  - id: extent
    impact: high
    subject: Which text changes size
    answered: [everywhere|whole|entire|only]
    gap: It doesn't say which text changes size.
    question: Does it change only the messages or posts, or lists, menus and the text box too?
    why: Scaling everything means checking every screen.
    options:
      - text: Messages or posts, and the box they are written in
        recommended: layouts stay intact
        statement: The size applies to messages or posts, and the box they are written in.
        scenarios:
          - A new size is chosen | A menu is opened | The menu is unchanged
      - text: All text in the app
        statement: The size applies to all text in the app.
        scenarios:
          - A new size is chosen | A menu is opened | The menu follows it too
    fires: [Adjustable font size for messages]
    quiet: [Change the font size in the editor]
