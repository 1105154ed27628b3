topic: Screenshots and hidden content
for: feature
in: [brief, app]
when:
  - block|prevent|disable|allow|detect|notify ... screenshot|screen-capture
  - screen security
  - screenshot & protection|blocking|notification
  - hide|blur|blank & app-switcher|recent-apps|task-switcher|recents
  - disguise|camouflage ... app|icon
unless: [test|docs]
concerns:
  - id: whose
    impact: high
    unless: [recent-apps|recents|app-switcher|task-switcher]
    subject: Whose device a screen protection covers
    answered: [own|other-side|recipient|sender]
    gap: It doesn't say whose device a screen protection covers.
    question: Does it protect only this person's own device, or the other side's too?
    why: The other side can always use a camera, so it can't be promised.
    options:
      - text: Only the person's own device
        recommended: it promises only what can be kept
        statement: The protection covers only the person's own device.
        scenarios:
          - One person has turned it on | The other takes a screenshot | It is taken
      - text: Both sides of a chat, where the device allows
        statement: The protection covers both sides of a chat, where the device allows.
        scenarios:
          - One person has turned it on | The other takes a screenshot | It is blocked
    fires: [Block screenshots in chats]
    quiet: [Attach a screenshot to the report]

  - id: extent
    point: setting-reach
    impact: high
    subject: Which screens are protected
    answered: [whole|entire|per-chat|specific]
    gap: It doesn't say which screens are protected.
    question: Does it cover the whole app, or only chosen chats?
    why: People still want to capture harmless things.
    options:
      - text: The whole app, including its preview among recent apps
        recommended: nothing slips through
        statement: Screen protection applies to the whole app, including its preview among recent apps.
        scenarios:
          - Protection is on | An ordinary chat is open | That chat is protected
      - text: Only the chats that the person marks
        statement: Screen protection applies to only the chats that the person marks.
        scenarios:
          - Protection is on | An ordinary chat is open | That chat is not protected
    fires: [Block screenshots in chats]
    quiet: [Attach a screenshot to the report]

  - id: default
    point: setting-default
    impact: high
    subject: Whether screen protection starts on
    answered: [default|opt-in]
    gap: It doesn't say whether screen protection starts on.
    question: Is it on from the start, or off until someone turns it on?
    why: A screen that won't be captured looks like a fault.
    options:
      - text: Off until the person turns it on
        recommended: nobody is puzzled
        statement: Screen protection is off until the person turns it on.
        scenarios:
          - The app is newly installed | A screenshot is taken | It is taken
      - text: On until the person turns it off
        statement: Screen protection is on until the person turns it off.
        scenarios:
          - The app is newly installed | A screenshot is taken | It is blocked with the reason
    fires: [Block screenshots in chats]
    quiet: [Attach a screenshot to the report]
