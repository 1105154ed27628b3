topic: Muting notifications
noun: notification
when:
  - mute|silence|snooze|pause|turn-off|disable ... notification|alert
  - do-not-disturb|quiet-hours
  - notification preference|setting
unless:
  - chat|conversation|convo|group|thread|toot|boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|sound|vibrat*|joins
  - in|from ... notification
  - notification|email|alert preference|setting
  - choose|control|pick|customise|customize|configure ... which|what ... notification|email|alert
concerns:
  - id: reach
    impact: high
    type: underspecified
    answered: [per|each|individual|specific|certain|all|type|kind, notification|alert from|for|about]
    gap: It doesn't say which notifications are muted.
    subject: Which notifications can be muted
    question: Do people mute all notifications at once, or pick which ones?
    why: With only one switch, people lose the useful ones along with the noise.
    options:
      - text: They pick by kind of notification
        recommended: they keep the ones that matter
        statement: People can mute each kind of notification separately.
        scenarios:
          - One kind is muted | Another kind is due | It is delivered
      - text: All at once
        statement: One switch mutes a person's notifications.
        scenarios:
          - The switch is on | An ordinary notification is due | It is not delivered
    fires: [Let people mute notifications]
    quiet: [Mute notifications for a channel]

  - id: missed
    impact: high
    answered: [summary|digest|queue|later|discard|drop]
    gap: It doesn't say what becomes of notifications while they are muted.
    subject: Notifications that arrive while muted
    question: What becomes of notifications while they are muted?
    why: People may want quiet without missing anything.
    options:
      - text: They are listed silently, to read later
        recommended: nothing is missed and nothing interrupts
        statement: A muted notification does not interrupt the person, and is listed for them to read later.
        scenarios:
          - Notifications are muted | One is due | It is listed with no sound, pop-up or email
      - text: They are dropped
        statement: A muted notification is discarded.
        scenarios:
          - One was due while muted | Muting ends | It is not shown
    fires: [Add quiet hours]
    quiet: [Add quiet hours with a summary afterwards]

  - id: urgent
    impact: high
    answered: [urgent|critical|security|except|emergency]
    gap: It doesn't say whether anything gets through.
    subject: Urgent notifications while muted
    question: Does anything still get through?
    why: A muted warning about someone's account or money can do real harm.
    options:
      - text: Yes, security and payment warnings
        recommended: they are rare and costly to miss
        statement: Security and payment warnings are delivered even when notifications are muted.
        section: edge_cases
        scenarios:
          - Notifications are muted | A security warning is due | It is delivered
      - text: No, nothing
        statement: Muting applies to security and payment warnings too.
        section: edge_cases
        scenarios:
          - Notifications are muted | A security warning is due | It does not interrupt
    fires: [Add quiet hours]
    quiet: [Mute notifications except urgent ones]
