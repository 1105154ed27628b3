topic: Sounds, vibration and lights for alerts
for: feature
in: [brief, app]
when:
  - ringtone|ring-tone|vibration|vibrate
  - notification|notif|message|sms|msg|=texts|alert|in-chat|sent sound|tone
  - notification|notif & =led|light|colour|color|profile|sound
  - =led & colour|color|blink*|flash*
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|notification|notif|call
unless:
  - mute|theme|repeat*|throttle|cooldown|toast|email
  - while|when ... in|open|viewing ... chat|conversation|convo
concerns:
  - id: level
    point: setting-reach
    impact: high
    subject: What can have its own alert
    answered: [per-contact|each-contact|per-conversation|per-chat]
    gap: It doesn't say what can have its own alert.
    question: "What can have its own sound or light: each contact and group, or only each kind of alert?"
    why: One needs a setting in every chat; the other a few in one place.
    options:
      - text: Each kind of alert, and each contact or group
        recommended: important people can stand out
        statement: An alert's sound, vibration and light can be set for each kind of alert, and each contact or group.
        scenarios:
          - A person wants one friend to stand out | They open that chat's settings | They can set it there
      - text: Each kind of alert only
        statement: An alert's sound, vibration and light can be set for each kind of alert only.
        scenarios:
          - A person wants one friend to stand out | They open that chat's settings | There is no such setting
    fires: [A different notification sound for groups]
    quiet: [Change the colour of the toast notification]

  - id: source
    impact: high
    subject: Where an alert's sound or light comes from
    unless: [=led|light|colour|color, per]
    answered: [system|address-book|phone-setting]
    gap: It doesn't say where an alert's sound or light comes from.
    question: Is it chosen inside the app, or taken from the phone's own settings and address book?
    why: Two places for one setting end up disagreeing.
    options:
      - text: The phone's settings, until changed in the app
        recommended: it behaves as expected from the start
        statement: An alert's sound, vibration and light come from the phone's settings, until changed in the app.
        scenarios:
          - Nothing was chosen in the app | An alert arrives | The phone's choice is used
      - text: The app's own settings only
        statement: An alert's sound, vibration and light come from the app's own settings only.
        scenarios:
          - Nothing was chosen in the app | An alert arrives | The app's default is used
    fires: [A different notification sound for groups]
    quiet: [Change the colour of the toast notification]

  - id: screen
    impact: high
    subject: Which colour the notification light shows
    when: [=led|light|colour|color]
    answered: [cycle|alternate|latest]
    gap: It doesn't say which colour the notification light shows.
    question: Which colour shows when messages from several people are waiting?
    why: The light can show only one colour at a time.
    options:
      - text: The colour of the latest
        recommended: it is simple and current
        statement: With several messages waiting, the light shows the colour of the latest.
        scenarios:
          - Two people with different colours have written | The light blinks | It has the second one's colour
      - text: Each colour in turn
        statement: With several messages waiting, the light shows each colour in turn.
        scenarios:
          - Two people with different colours have written | The light blinks | It alternates
    fires: [A different notification colour for groups]
    quiet: [Change the colour of the toast notification]

  - id: precedence
    impact: high
    subject: Whose alert wins in a group
    when: [contact|person|individual|group]
    unless: [sms]
    answered: [override|precedence|priority]
    gap: It doesn't say whose alert wins in a group.
    question: When a contact with their own alert writes in a group, which one is used?
    why: Both settings apply to the same message.
    options:
      - text: The group's
        recommended: it tells where the message is
        statement: In a group, the alert used is the group's.
        scenarios:
          - A contact has their own sound | They write in a group | The group's sound plays
      - text: The contact's
        statement: In a group, the alert used is the contact's.
        scenarios:
          - A contact has their own sound | They write in a group | The contact's sound plays
    fires: [A different notification sound for groups]
    quiet: [Change the colour of the toast notification]

  - id: silent
    impact: high
    subject: Whether an alert overrides silent mode
    when: [silent|do-not-disturb|dnd|emergency|vibrate|in-chat|sent]
    answered: [respect|override|bypass|even]
    gap: It doesn't say whether an alert overrides silent mode.
    question: Should it still sound or vibrate when the phone is on silent or Do Not Disturb?
    why: Overriding it reaches people, and embarrasses them.
    options:
      - text: No, it follows the phone's setting
        recommended: people trust that switch
        statement: On silent or Do Not Disturb, an alert follows the phone's setting.
        scenarios:
          - The phone is on silent | An alert arrives | Nothing sounds
      - text: Yes, it still comes through where the person has allowed it
        statement: On silent or Do Not Disturb, an alert still comes through where the person has allowed it.
        scenarios:
          - The phone is on silent | An alert arrives | It comes through if allowed
    fires: [Vibrate when a message is sent]
    quiet: [Change the colour of the toast notification]

  - id: pattern
    impact: high
    when: [pattern & vibration|vibrate]
    answered: [preset|tap|record]
    subject: How a vibration pattern is made
    gap: It doesn't say how a vibration pattern is made.
    question: Do people pick from a few named vibration patterns, or make their own by tapping one out?
    why: Only a handful can be told apart in a pocket, and an editor is a screen of its own.
    options:
      - text: A few named ones, each felt when picked
        recommended: it is enough to tell people apart
        statement: Vibration patterns are picked from a few named ones, each of which plays when picked.
        scenarios:
          - Someone wants a distinct pattern | They open the choice | They try each and pick one
      - text: Their own too, by tapping
        statement: People can also make their own vibration pattern by tapping it out.
        scenarios:
          - Someone wants a distinct pattern | They open the choice | They tap one out
    fires: [Vibration patterns for messages]
    quiet: [A ringtone for messages]
