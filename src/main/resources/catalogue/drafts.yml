topic: Drafts and sending later
for: feature
noun: draft
when:
  - save|keep|store|autosave ... =draft|=drafts
  - draft message|post|email|reply
  - schedule ... message|post|tweet|toot
  - scheduled|delayed send|message|post
  - send|post|publish ... later
  - =draft|=drafts & message|toot|chat|conversation|compose
  - schedule ... sms|text|=statuses
  - toot|=post|message scheduling
unless: [draft pull|pr|spec|standard, post ... schedule, autosave|auto-save]
concerns:
  - id: saving
    impact: high
    subject: How a draft gets saved
    when: [draft]
    answered: [automatic*|auto*|button|as-i-type|manual*, as ... draft]
    gap: It doesn't say whether drafts are saved without being asked.
    question: Is a draft saved by itself as someone writes, or only when they choose to save it?
    why: People lose work when they assume it was saved.
    options:
      - text: By itself, as they write
        recommended: nothing is lost when they are interrupted
        statement: A draft is saved as the person writes.
        scenarios:
          - <A user> is halfway through writing | The app is closed and reopened | The text is still there
      - text: Only when they choose to
        statement: A draft is saved only when the person chooses to; leaving with unsaved text asks first.
        scenarios:
          - There is unsaved text | <A user> leaves the screen | They are asked whether to save it
    fires: [Keep drafts of unfinished replies]
    quiet: [Automatically save drafts]

  - id: devices
    impact: high
    subject: Where a draft can be picked up
    when: [draft]
    answered: [device|sync*|local*|server]
    gap: It doesn't say whether drafts follow the person to other devices.
    question: Can a draft started on one device be finished on another?
    why: If so, unsent text has to leave the device.
    options:
      - text: Yes
        recommended: people expect their work to follow them
        statement: A person's drafts are available on all of their devices and to nobody else.
        scenarios:
          - A draft was saved on a phone | Its writer opens the app on a laptop | The draft is there
      - text: No, it stays on that device
        statement: A draft stays on the device where it was written.
        scenarios:
          - A draft was saved on a phone | Its writer opens the app on a laptop | The draft is not there
    fires: [Keep drafts of unfinished replies]
    quiet: [Keep drafts on the device]

  - id: offline
    impact: high
    subject: Sending while the device is off
    when: [schedule|later|delayed]
    unless: [display|banner|page|site|blog|publish]
    answered: [offline|server|closed|switched-off|turned-off]
    gap: It doesn't say whether it goes out when the sender's device is off.
    question: Must it still go out on time if the sender's device is off or offline?
    why: If so, we have to hold it for them until then.
    options:
      - text: Yes, always on time
        recommended: people schedule things precisely because they will be away
        statement: What is scheduled goes out at the chosen time even if the sender's device is off.
        scenarios:
          - The sender's device is off | The chosen time comes | It goes out
      - text: No, it goes when the device is next online
        statement: What is scheduled goes out once the time has come and the sender's device is online.
        scenarios:
          - The device was off at the chosen time | It comes online | It goes out then
    fires: [Let people schedule messages]
    quiet: [Scheduled messages go out even when offline]

  - id: clock
    impact: high
    point: time-zone
    when: [schedule|later|delayed]
    answered: [time-zone|timezone|utc|local-time]
    gap: It doesn't say whose clock the chosen time follows.
    subject: Time zone of the chosen time
    question: If the sender and the readers are in different time zones, whose time is meant?
    why: Nine in the morning for one can be the middle of the night for the other.
    options:
      - text: The sender's, at the moment they schedule it
        recommended: it goes out at one predictable moment
        statement: A scheduled time is read in the sender's time zone at the moment of scheduling.
        scenarios:
          - A sender in London picks 09:00 | 09:00 comes in London | It goes out to everyone
      - text: Each reader's own
        statement: What is scheduled reaches each reader at the chosen time in their own time zone.
        scenarios:
          - A sender in London picks 09:00 | 09:00 comes in New York | A reader there gets it
    fires: [Let me schedule a message for tomorrow morning]
    quiet: [Schedule a message in the recipient's time zone]

  - id: changing
    impact: medium
    subject: Changing something that is scheduled
    when: [schedule|later|delayed]
    answered: [edit|cancel|reschedul*]
    gap: It doesn't say whether something scheduled can still be changed.
    question: Can it be changed or cancelled while it waits?
    why: Things change between writing and sending.
    options:
      - text: Yes, until it goes out
        recommended: nothing out of date has to be sent
        statement: The sender can edit, reschedule or cancel what is scheduled until it goes out.
        scenarios:
          - Something is scheduled | The sender cancels it | It never goes out
      - text: It can only be cancelled
        statement: What is scheduled can be cancelled but not edited.
        scenarios:
          - Something is scheduled | The sender opens it | Cancel is offered and Edit is not
    fires: [Let people schedule posts]
    quiet: [Schedule and cancel posts]
