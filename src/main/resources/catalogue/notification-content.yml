topic: What a notification reveals
for: feature
in: [brief, app]
when:
  - notification|notif privacy|preview|content|text
  - hide|show|display|include ... ... in|on|from ... notification|notif
  - lock-screen|lockscreen & notification|notif|message|sms|msg|=texts|preview|sender
unless:
  - email|button|action|column|tab|setting|boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave
concerns:
  - id: locked
    impact: high
    subject: What a notification shows on a locked screen
    answered: [lock-screen|lockscreen|locked]
    gap: It doesn't say what a notification shows on a locked screen.
    question: Does the same apply when the phone is locked as when it is unlocked?
    why: Anyone nearby can read a locked screen.
    options:
      - text: No more than the phone's own privacy setting allows
        recommended: it matches what the owner chose
        statement: On a locked screen, a notification shows no more than the phone's own privacy setting allows.
        scenarios:
          - The phone is locked | A message arrives | The phone's setting decides
      - text: The same as when unlocked
        statement: On a locked screen, a notification shows the same as when unlocked.
        scenarios:
          - The phone is locked | A message arrives | Nothing extra is hidden
    fires: [Hide the message text in notifications]
    quiet: [Show the total in the email notification]

  - id: levels
    impact: high
    unless: [count|counter|number]
    subject: Which levels of detail notifications offer
    when: [hide|privacy|private|lock-screen|lockscreen]
    answered: [name-only|sender-only|neither]
    gap: It doesn't say which levels of detail notifications offer.
    question: "Which choices do people get: name and content, name only, or neither?"
    why: Who wrote can be as sensitive as what they wrote.
    options:
      - text: Name and content, name only, or neither
        recommended: it covers each level of caution
        statement: Notifications can be set to show name and content, name only, or neither.
        scenarios:
          - A person wants only the sender shown | They open the setting | They can pick name only
      - text: Everything or nothing
        statement: Notifications can be set to show everything or nothing.
        scenarios:
          - A person wants only the sender shown | They open the setting | They can't
    fires: [Hide the message text in notifications]
    quiet: [Show the total in the email notification]

  - id: reach
    point: setting-reach
    impact: high
    subject: Which chats a notification's detail is set for
    answered: [per-chat|per-contact|per-conversation|specific|global*]
    gap: It doesn't say which chats a notification's detail is set for.
    question: Is this set once for all chats, or can single chats differ?
    why: Often only one or two conversations are sensitive.
    options:
      - text: Once for all, with exceptions for single chats
        recommended: the rest stay convenient
        statement: What notifications show is set once for all, with exceptions for single chats.
        scenarios:
          - One chat is sensitive | The person opens its settings | They can set it apart
      - text: Once for all chats
        statement: What notifications show is set once for all chats.
        scenarios:
          - One chat is sensitive | The person opens its settings | There is no such setting
    fires: [Hide the message text in notifications]
    quiet: [Show the total in the email notification]
