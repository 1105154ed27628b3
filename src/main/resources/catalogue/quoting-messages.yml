topic: Replying to one message
for: feature
in: [brief, app]
when:
  - quote|cite ... message|sms|msg|=texts
  - reply|respond to a|specific|individual|particular|certain|single ... message|sms|msg|=texts
  - quoted message|sms|msg|=texts|reply|text
  - swipe to reply
  - message|sms|msg|=texts quoting
  - inline reply & chat|conversation|convo
unless: [from|in ... notification|notif, error|commit message, privately]
concerns:
  - id: start
    point: where-started
    impact: high
    subject: How a reply to one message is started
    answered: [swipe|long-press|menu|button]
    gap: It doesn't say how a reply to one message is started.
    question: How does someone pick the message to reply to?
    why: A gesture is quick but hard to discover.
    options:
      - text: By swiping it, or from its long-press menu
        recommended: it is both quick and findable
        statement: A reply to one message is started by swiping it, or from its long-press menu.
        scenarios:
          - A chat is open | The person wants to answer an earlier message | Either way attaches it to the reply
      - text: From its long-press menu only
        statement: A reply to one message is started from its long-press menu only.
        scenarios:
          - A chat is open | The person wants to answer an earlier message | The menu offers Reply
    fires: [Quote a message when replying]
    quiet: [Put the error message in quotes]

  - id: shown
    impact: high
    subject: How a quoted message is shown
    answered: [excerpt|snippet|thumbnail|thread]
    gap: It doesn't say how a quoted message is shown.
    question: How much of the original is shown with the reply?
    why: Long texts and pictures can swamp the answer.
    options:
      - text: A short excerpt or thumbnail that jumps to the original
        recommended: context is there without clutter
        statement: A reply shows a short excerpt or thumbnail that jumps to the original.
        scenarios:
          - A long message was quoted | Someone reads the reply | Tapping the excerpt scrolls to the original
      - text: The whole original
        statement: A reply shows the whole original.
        scenarios:
          - A long message was quoted | Someone reads the reply | The full text is repeated
      - text: Only the part that the sender selected
        statement: A reply shows only the part that the sender selected.
        scenarios:
          - A long message was quoted | Someone reads the reply | The selected words are shown
    fires: [Quote a message when replying]
    quiet: [Put the error message in quotes]

  - id: gone
    impact: high
    subject: What a quote shows once its original is gone
    answered: [deleted|expire|disappear*]
    gap: It doesn't say what a quote shows once its original is gone.
    question: What does the quote show if the original was deleted or has expired?
    why: A quote can keep alive what someone meant to remove.
    options:
      - text: A note that the original is unavailable
        recommended: deleting really removes it
        statement: Once its original is gone, a quote shows a note that the original is unavailable.
        scenarios:
          - A quoted message was deleted | Someone reads the reply | The quoted text is not shown
      - text: The text as it was
        statement: Once its original is gone, a quote shows the text as it was.
        scenarios:
          - A quoted message was deleted | Someone reads the reply | The quoted text is still shown
    fires: [Quote a message when replying]
    quiet: [Put the error message in quotes]
