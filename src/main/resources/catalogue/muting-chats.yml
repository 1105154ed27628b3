topic: Muting a conversation
for: feature
in: [brief, app]
when:
  - mute|silence|snooze|unmute ... chat|conversation|convo|group|thread|channel
  - disable|turn-off|stop ... notification|notif ... for|from|of ... group|chat|conversation|convo|thread|post|toot|=statuses|tweet
  - mute for <number>
  - mute duration|period|time & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
unless: [microphone|mic|audio|call|video]
concerns:
  - id: length
    point: mechanics-by-hand.how-long
    impact: high
    when: [^ mute|silence|snooze, to|allow|add|let ... mute|muting|silence|snooze, duration|period|time, disable|turn-off|stop]
    subject: How long a conversation stays muted
    answered: [<number> <time-unit>, forever|permanent*|indefinite*|temporar*|until|duration]
    gap: It doesn't say how long a conversation stays muted.
    question: Is a conversation muted for a chosen time, or until it is unmuted?
    why: People forget what they have muted.
    options:
      - text: For a period that they pick, or for good
        recommended: it fits a meeting and a noisy group
        statement: A conversation is muted for a period that they pick, or for good.
        scenarios:
          - A person mutes a conversation | They confirm | They are offered both
      - text: Until they unmute it
        statement: A conversation is muted until they unmute it.
        scenarios:
          - A person mutes a conversation | They confirm | It stays muted
    fires: [Mute a group chat]
    quiet: [Mute the microphone in a group call]

  - id: effect
    impact: high
    subject: What muting a conversation stops
    answered: [badge|count|hide]
    gap: It doesn't say what muting a conversation stops.
    question: Does muting only stop the sound, or also the notification and the unread count?
    why: A silent notification still pulls at people.
    options:
      - text: Its notifications and its share of the app's badge
        recommended: it can be read when convenient
        statement: Muting a conversation stops its notifications and its share of the app's badge.
        scenarios:
          - A conversation is muted | Something new arrives in it | It is unread only inside the app
      - text: Only sound and vibration
        statement: Muting a conversation stops only sound and vibration.
        scenarios:
          - A conversation is muted | Something new arrives in it | A silent notification appears
    fires: [Mute a group chat]
    quiet: [Mute the microphone in a group call]

  - id: exceptions
    point: mentions.muted
    impact: high
    subject: What gets through a muted conversation
    answered: [mention|except]
    gap: It doesn't say what gets through a muted conversation.
    question: Does a mention, a direct reply or a call still get through?
    why: Otherwise nobody can reach the person there.
    options:
      - text: Yes, they still notify, unless turned off as well
        recommended: what is meant for them arrives
        statement: In a muted conversation, mentions and calls still notify, unless turned off as well.
        scenarios:
          - A conversation is muted | The person is mentioned | They are notified
      - text: No, they are silent too
        statement: In a muted conversation, mentions and calls are silent too.
        scenarios:
          - A conversation is muted | The person is mentioned | They are not notified
    fires: [Mute a group chat]
    quiet: [Mute the microphone in a group call]
