topic: How notifications look and sound
for: feature
when:
  - different|separate|custom|own|individual|distinct|per|each|specific & notification & sound|tone|vibration|colour|color|led|profile
  - different|separate|custom|own|individual|distinct|per|each & ringtone|vibration
  - notification profile
  - show|display|include ... ... in|on ... =notification|=notifications
  - ^ group|bundle|stack =notifications
  - to|should|please group|bundle|stack =notifications
unless: [mute|silence, notification preference]
concerns:
  - id: unset
    impact: high
    point: setting-default
    when: [sound|tone|ringtone|vibration|colour|color|led|profile]
    answered: [default|fall-back|fallback]
    gap: It doesn't say what applies where nobody has chosen a sound or look.
    subject: Where nothing has been chosen
    question: Until someone picks a separate sound or look, which one is used?
    why: It decides whether anything changes for people who never touch the setting.
    options:
      - text: Their general notification setting
        recommended: nothing changes until someone asks for it
        statement: Where no sound or look has been chosen, the general notification setting applies, and follows later changes to it.
        scenarios:
          - Nothing special was chosen | A notification arrives | It uses the general setting
      - text: Each kind comes with its own from the start
        statement: Each kind of notification has a distinct sound or look from the start, which people can change.
        scenarios:
          - Nothing special was chosen | Two kinds of notification arrive | They can be told apart
    fires: [A different ringtone for each contact]
    quiet: [Show the project name in notifications]

  - id: precedence
    unless: [sms]
    impact: high
    when: [contact|person|sender|friend & sound|tone|ringtone|vibration|colour|color|led]
    answered: [override|precedence|priority]
    gap: It doesn't say which choice wins when a person writes in a group.
    subject: A contact writing in a group
    question: When a contact with their own sound or look writes in a group, which one is used?
    why: Both apply, and people will expect one of them.
    options:
      - text: The group's
        recommended: people can tell a group message from a personal one
        statement: A message in a group uses the group's sound and look, whoever wrote it.
        scenarios:
          - A contact has a sound of their own | They write in a group | The group's sound plays
      - text: The contact's
        statement: A contact's own sound and look are used wherever they write.
        scenarios:
          - A contact has a sound of their own | They write in a group | The contact's sound plays
    fires: [A different ringtone for each contact]
    quiet: [A separate notification sound for reminders]

  - id: silent-mode
    impact: high
    when: [sound|tone|ringtone|vibration]
    answered: [silent|do-not-disturb|dnd]
    gap: It doesn't say whether it applies while the device is silenced.
    subject: While the device is silenced
    question: Should it still sound when the device is on silent or Do Not Disturb?
    why: Some people want a few things to get through; others expect silence to mean silence.
    options:
      - text: No, the device setting always wins
        recommended: nobody is disturbed unexpectedly
        statement: A chosen sound or vibration never overrides silent mode or Do Not Disturb.
        scenarios:
          - Do Not Disturb is on | A notification with its own sound arrives | Nothing is heard
      - text: Yes, where the person has allowed it
        statement: People can let a chosen sound through Do Not Disturb, where the device permits it.
        scenarios:
          - A sound was allowed through | Its notification arrives during Do Not Disturb | It is heard
    fires: [A separate notification sound for reminders]
    quiet: [A notification sound that respects silent mode]

  - id: locked-screen
    impact: high
    when: [show|display|include ... ... name|picture|photo|avatar|text|content|preview|image]
    unless: [email|sms]
    answered: [lock|lockscreen|privacy]
    gap: It doesn't say whether the detail shows on a locked screen.
    subject: Details on a locked screen
    question: Should this detail also show while the screen is locked?
    why: Anyone near the device can read a locked screen.
    options:
      - text: Only if the person allows previews there
        recommended: it respects the privacy choice they already made
        statement: The detail appears on a locked screen only if the person allows notification previews there.
        scenarios:
          - Previews are off | A notification arrives on a locked screen | The detail is not shown
      - text: Yes, always
        statement: The detail appears in the notification whether or not the screen is locked.
        scenarios:
          - The screen is locked | A notification arrives | The detail is shown
    fires: [Show the project name in notifications]
    quiet: [A different ringtone for each contact]

  - id: opening-a-group
    impact: high
    when: [^ group|bundle|stack =notifications, to|should|please group|bundle|stack =notifications]
    answered: [expand|unfold|tap]
    gap: It doesn't say what opening a bundle of notifications does.
    subject: Opening bundled notifications
    question: What happens when someone taps a bundle of notifications?
    why: Jumping straight in is quicker, but can clear ones they have not read.
    options:
      - text: It unfolds to show each one
        recommended: nothing is cleared unseen
        statement: Tapping a bundle of notifications unfolds it; each can then be opened or dismissed.
        scenarios:
          - Three notifications are bundled | The person taps the bundle | The three are listed
      - text: It opens the newest and clears the bundle
        statement: Tapping a bundle of notifications opens the newest and clears the bundle.
        scenarios:
          - Three notifications are bundled | The person taps the bundle | The newest opens and the bundle goes
    fires: [Stack notifications by thread]
    quiet: [Show the project name in group notifications]
