topic: Watches and cars
for: feature
in: [brief, app]
when:
  - smartwatch|smart-watch|wearable|wear-os|watch-app
  - <platform> wear|auto|watch
  - car & display|mode|dashboard|head-unit|hands-free
  - while driving
  - read ... message|sms|msg|=texts ... aloud|out-loud
  - wear support
  - from|on my|the|a =watch
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|notification|notif|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|reply
unless: [auto-download|auto-reply|fitness|heart|step|workout]
concerns:
  - id: abilities
    impact: high
    subject: What can be done from a watch or car
    answered: [browse|standalone|full]
    gap: It doesn't say what can be done from a watch or car.
    question: "What must work there: getting new messages and replying, or also browsing chats and calling?"
    why: The first rides on notifications; the second is a separate app.
    options:
      - text: Get new messages and reply to them
        recommended: it covers most use for little work
        statement: On a watch or in a car, people can get new messages and reply to them.
        scenarios:
          - The device is connected | A message arrives | They can reply but not browse
      - text: Also browse chats and start calls
        statement: On a watch or in a car, people can also browse chats and start calls.
        scenarios:
          - The device is connected | A message arrives | They can open any chat
    fires: [Show messages on my smartwatch]
    quiet: [Count steps with the smartwatch]

  - id: reply
    impact: high
    subject: How a reply is made on a watch or in a car
    answered: [voice|dictat*|canned|keyboard]
    gap: It doesn't say how a reply is made on a watch or in a car.
    question: How is a reply entered there?
    why: Dictation may send speech to the device's maker.
    options:
      - text: By dictation that is confirmed before sending, or a ready-made phrase
        recommended: mistakes are caught
        statement: A reply there is made by dictation that is confirmed before sending, or a ready-made phrase.
        scenarios:
          - A message is shown | The person replies | They confirm the text
      - text: With ready-made phrases only
        statement: A reply there is made with ready-made phrases only.
        scenarios:
          - A message is shown | The person replies | No speech is used
    fires: [Show messages on my smartwatch]
    quiet: [Count steps with the smartwatch]

  - id: private
    impact: high
    subject: What a watch or car reveals
    answered: [privacy|lock]
    gap: It doesn't say what a watch or car reveals.
    question: Is a message's content shown or read out at once, or only when asked?
    why: Passengers and bystanders see and hear it too.
    options:
      - text: Only when asked, after naming the sender
        recommended: others don't overhear
        statement: A watch or car gives a message's content only when asked, after naming the sender.
        scenarios:
          - A message arrives | The device alerts | Only the sender is named
      - text: At once
        statement: A watch or car gives a message's content at once.
        scenarios:
          - A message arrives | The device alerts | The content is given
    fires: [Show messages on my smartwatch]
    quiet: [Count steps with the smartwatch]
