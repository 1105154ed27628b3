topic: The on-screen keyboard
for: feature
in: [brief, app]
when:
  - hide|close|dismiss|open|show|focus|keep ... keyboard
  - keyboard & hide|close|dismiss|pop-up|cover|automatic*
  - auto-capitali*|autocorrect|spell-check|spellcheck
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|scroll|screen
unless: [shortcut|navigation|emoji|enter|incognito|editor]
concerns:
  - id: when
    impact: high
    unless: [scroll]
    subject: When the keyboard opens and closes
    when: [hide|close|dismiss|open|show|focus|pop-up]
    answered: [on-open*|when ... open]
    gap: It doesn't say when the keyboard opens and closes.
    question: Should the keyboard open by itself when a conversation is opened, or only on tapping the text box?
    why: It covers half of what the person came to read.
    options:
      - text: Only on a tap in the text box, or for a new message
        recommended: reading comes first
        statement: The keyboard opens only on a tap in the text box, or for a new message.
        scenarios:
          - A conversation is opened | Nothing is tapped | It stays closed
      - text: Whenever a conversation is opened
        statement: The keyboard opens whenever a conversation is opened.
        scenarios:
          - A conversation is opened | Nothing is tapped | It opens
    fires: [Do not open the keyboard in a chat]
    quiet: [Show the keyboard shortcuts in a chat]

  - id: typing
    impact: high
    subject: Whether the keyboard closes while there is unsent text
    when: [hide|close|dismiss|keep]
    answered: [draft|half-written]
    gap: It doesn't say whether the keyboard closes while there is unsent text.
    question: If something is half-written, does the keyboard still close when the person scrolls or sends?
    why: People scroll back to check things while they write.
    options:
      - text: No, it leaves the keyboard open
        recommended: it doesn't interrupt
        statement: With unsent text in the box, scrolling leaves the keyboard open.
        scenarios:
          - A text is half-written | The person scrolls back | They can keep typing
      - text: Yes, it closes the keyboard and keeps the text
        statement: With unsent text in the box, scrolling closes the keyboard and keeps the text.
        scenarios:
          - A text is half-written | The person scrolls back | The text is kept
    fires: [Hide the keyboard when scrolling a chat]
    quiet: [Show the keyboard shortcuts in a chat]

  - id: source
    impact: high
    subject: Whether typing aids follow the device
    when: [auto-capitali*|autocorrect|spell-check|spellcheck]
    answered: [system|setting]
    gap: It doesn't say whether typing aids follow the device.
    question: Do capitals and corrections follow the device's keyboard settings, or a switch in the app?
    why: Two switches for one thing confuse people.
    options:
      - text: The device's keyboard settings
        recommended: it is as in other apps
        statement: Capitals and corrections follow the device's keyboard settings.
        scenarios:
          - The device has them on | The person types | They apply
      - text: A switch in the app
        statement: Capitals and corrections follow a switch in the app.
        scenarios:
          - The device has them on | The person types | The switch decides
    fires: [Enable autocorrect in messages]
    quiet: [Show the keyboard shortcuts in a chat]
