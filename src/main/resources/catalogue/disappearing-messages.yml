topic: Disappearing messages
for: feature
in: [brief, app]
when:
  - disappear*|self-destruct*|ephemeral|expiring|vanishing ... message|sms|msg|=texts|chat|conversation|convo|timer|photo
  - message|sms|msg|=texts ... self-destruct*|expire|expiry|expiration
  - view-once
  - message|sms|msg|=texts timer
unless: [error|toast|banner|session, notification|notif ... disappear*]
concerns:
  - id: reach
    point: setting-reach
    impact: high
    subject: Which chats a disappearing timer covers
    answered: [default|global*|all-chats|per-chat|per-conversation|per-message]
    gap: It doesn't say which chats a disappearing timer covers.
    question: Is the timer chosen chat by chat, or is there also a default for all new chats?
    why: People who want it everywhere would have to set it again and again.
    options:
      - text: Chat by chat, with a personal default for new chats
        recommended: it suits both occasional and constant use
        statement: The disappearing timer is chosen chat by chat, with a personal default for new chats.
        scenarios:
          - A person has set a timer | They start a new chat | It starts with their default timer
      - text: Chat by chat only
        statement: The disappearing timer is chosen chat by chat only.
        scenarios:
          - A person has set a timer | They start a new chat | It has no timer
      - text: For each message as it is sent
        statement: The disappearing timer is chosen for each message as it is sent.
        scenarios:
          - A person has set a timer | They start a new chat | They pick a timer for each message
    fires: [Disappearing messages]
    quiet: [The error message expires too fast]

  - id: existing
    point: existing-items
    impact: high
    subject: What a new timer does to earlier messages
    answered: [retroactiv*|existing|already|future]
    gap: It doesn't say what a new timer does to earlier messages.
    question: When the timer is set or changed, does it also apply to messages already in the chat?
    why: Applying it backwards destroys history that the other person expected to keep.
    options:
      - text: Only to messages sent afterwards
        recommended: nobody loses history by surprise
        statement: A new or changed timer applies only to messages sent afterwards.
        scenarios:
          - A chat holds week-old messages | Someone sets a one-hour timer | The old messages stay
      - text: To earlier messages too
        statement: A new or changed timer applies to earlier messages too.
        scenarios:
          - A chat holds week-old messages | Someone sets a one-hour timer | The old messages are removed
    fires: [Disappearing messages]
    quiet: [The error message expires too fast]

  - id: range
    point: mechanics-changing.one-more-value
    impact: high
    subject: Which durations a timer offers
    when: [minute|hour|day|week|month|custom|duration|interval|longer|shorter]
    gap: It doesn't say which durations a timer offers.
    question: Do people pick the duration from a fixed list, or can they enter any time?
    why: A custom time needs limits, and every device must be able to show it.
    options:
      - text: Picked from a list, or entered freely from 5 seconds to a year
        recommended: no further preset is ever needed
        statement: The timer's duration is picked from a list, or entered freely from 5 seconds to a year.
        scenarios:
          - A person wants 20 minutes | They open the timer | They can enter 20 minutes
      - text: Picked from a fixed list only
        statement: The timer's duration is picked from a fixed list only.
        scenarios:
          - A person wants 20 minutes | They open the timer | They can pick only a listed time
    fires: [Disappearing messages after two weeks]
    quiet: [The error message expires too fast]

  - id: start
    impact: high
    subject: When the countdown starts
    unless: [minute|hour|week|custom]
    answered: [after|once|when ... read|seen|sent|open]
    gap: It doesn't say when the countdown starts.
    question: Does the countdown start when a message is sent, or when it is read?
    why: A message may vanish before anyone has seen it.
    options:
      - text: When each person reads it
        recommended: nothing vanishes unseen
        statement: A disappearing message's countdown starts when each person reads it.
        scenarios:
          - A message has a one-hour timer | The recipient opens it two hours later | They have an hour to read it
      - text: When it is sent
        statement: A disappearing message's countdown starts when it is sent.
        scenarios:
          - A message has a one-hour timer | The recipient opens it two hours later | It is already gone
    fires: [Disappearing messages]
    quiet: [The error message expires too fast]

  - id: who
    impact: high
    subject: Who may change the timer
    answered: [admin|agree|consent|either|both]
    gap: It doesn't say who may change the timer.
    question: Can either person change the timer for both, or must the other agree?
    why: One side could quietly switch off the other's protection.
    options:
      - text: By either person, with a notice in the chat
        recommended: it is simple and never hidden
        statement: A chat's timer is changed by either person, with a notice in the chat.
        scenarios:
          - A chat has a timer | One person changes it | It changes for both, and both see a notice
      - text: Only when both agree
        statement: A chat's timer is changed only when both agree.
        scenarios:
          - A chat has a timer | One person changes it | The other person is asked first
    fires: [Disappearing messages]
    quiet: [The error message expires too fast]
