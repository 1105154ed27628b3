topic: A new alert from an app
for: feature
in: [app]
when:
  - notify|alert ... when|if|whenever|about
  - notification|notif when|if|whenever|about
  - push notification|notif
  - no|disable|turn-off|stop ... notification|notif ... when|joins|joined
unless:
  - sound|tone|vibrat*|boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|toot|follower|=posts|toast
  - unifiedpush|via
concerns:
  - id: loudness
    impact: high
    subject: How much the new alert interrupts
    answered: [silent*|quiet*|sound]
    gap: It doesn't say how much the new alert interrupts.
    question: Should this sound and pop up like a message, or only be noted quietly in the app?
    why: People mistake it for a message and come to resent it.
    options:
      - text: A silent notification
        recommended: it informs without interrupting
        statement: The new alert is a silent notification.
        scenarios:
          - The event happens | The phone is idle | It is listed without a sound
      - text: A notification with sound
        statement: The new alert is a notification with sound.
        scenarios:
          - The event happens | The phone is idle | The phone sounds
      - text: A note inside the app only
        statement: The new alert is a note inside the app only.
        scenarios:
          - The event happens | The phone is idle | No notification appears
    fires: ["Notify me when a contact joins\n\nIt would be nice to know."]
    quiet: [Notify me when a contact joins]

  - id: switch
    point: setting-default
    impact: high
    subject: Whether the new alert has its own switch
    answered: [default|opt-in|opt-out]
    gap: It doesn't say whether the new alert has its own switch.
    question: Does this kind of notification get its own switch, and does it start on?
    why: Without one, people silence the whole app.
    options:
      - text: Its own switch, on from the start
        recommended: it is noticed and easily stopped
        statement: This kind of notification has its own switch, on from the start.
        scenarios:
          - A person never chose | The event happens | They are notified
      - text: Its own switch, off from the start
        statement: This kind of notification has its own switch, off from the start.
        scenarios:
          - A person never chose | The event happens | They are not notified
      - text: No switch of its own
        statement: This kind of notification has no switch of its own.
        scenarios:
          - A person never chose | The event happens | The general setting decides
    fires: ["Notify me when a contact joins\n\nIt would be nice to know."]
    quiet: [Notify me when a contact joins]
