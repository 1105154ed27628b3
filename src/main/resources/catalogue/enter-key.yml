topic: The Enter key and the Send button
for: feature
in: [brief, app]
when:
  - enter|return key|button & send|newline|new-line|line|keyboard|message|sms|msg|=texts
  - enter|ctrl-enter|shift-enter to|=sends|for send|message|sms|msg|=texts|post|newline
  - newline|new-line|line-break|carriage-return & message|sms|msg|=texts|post|toot|=statuses|tweet|compose*|keyboard|typing
  - enter|return key & disable|option|setting
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|send
unless: [editor|terminal|csv]
concerns:
  - id: other
    impact: high
    subject: How the Enter key's other job is done
    answered: [shift|ctrl|long-press]
    gap: It doesn't say how the Enter key's other job is done.
    question: If Enter sends, how does someone start a new line, and the other way round?
    why: One key can't do both.
    options:
      - text: By Shift+Enter, or a long press on a touch keyboard
        recommended: both stay within reach
        statement: Sending and starting a new line are told apart by Shift+Enter, or a long press on a touch keyboard.
        scenarios:
          - Enter is set to send | The person wants a new line | A line is added and nothing is sent
      - text: By the setting alone
        statement: Sending and starting a new line are told apart by the setting alone.
        scenarios:
          - Enter is set to send | The person wants a new line | They must change the setting
    fires: [Let the enter key send the message]
    quiet: [The enter key should open the file]

  - id: keyboards
    impact: high
    subject: Which keyboards the Enter setting covers
    answered: [physical|hardware|bluetooth|on-screen|soft*|virtual]
    gap: It doesn't say which keyboards the Enter setting covers.
    question: Does it apply to the on-screen keyboard, a physical one, or both?
    why: On a touch keyboard Enter is easy to hit by mistake.
    options:
      - text: Both kinds of keyboard
        recommended: it behaves the same everywhere
        statement: The Enter setting applies to both kinds of keyboard.
        scenarios:
          - Enter is set to send | It is pressed on screen | The text is sent
      - text: Physical keyboards only
        statement: The Enter setting applies to physical keyboards only.
        scenarios:
          - Enter is set to send | It is pressed on screen | A new line is added
    fires: [Let the enter key send the message]
    quiet: [The enter key should open the file]

  - id: default
    point: setting-default
    impact: high
    subject: What Enter does until someone changes it
    answered: [default]
    gap: It doesn't say what Enter does until someone changes it.
    question: What does Enter do for someone who never opens the setting?
    why: A changed habit sends half-written text.
    options:
      - text: It does what it does today
        recommended: no habit is broken
        statement: Until the person changes it, Enter does what it does today.
        scenarios:
          - The setting was never touched | Enter is pressed | Nothing has changed
      - text: It takes on the new behaviour
        statement: Until the person changes it, Enter takes on the new behaviour.
        scenarios:
          - The setting was never touched | Enter is pressed | The new behaviour applies
    fires: [Let the enter key send the message]
    quiet: [The enter key should open the file]
