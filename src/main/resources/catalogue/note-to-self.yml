topic: Messages to oneself
for: feature
in: [brief, app]
when:
  - note|message|sms|msg|=texts|chat|conversation|convo to|with self|myself|yourself|oneself
  - send ... to myself|yourself
  - message|sms|msg|=texts myself|yourself
unless: [email|copy]
concerns:
  - id: devices
    impact: high
    subject: Where notes to oneself are kept
    answered: [sync*|desktop|local*]
    gap: It doesn't say where notes to oneself are kept.
    question: Do notes to oneself reach the person's other devices, or stay on this one?
    why: Passing things between devices is half of the use.
    options:
      - text: They reach all their devices, without an alert
        recommended: it doubles as a way to pass things over
        statement: Notes to oneself reach all their devices, without an alert.
        scenarios:
          - A person has two devices | They write a note | It is on both
      - text: They stay on the device where they were written
        statement: Notes to oneself stay on the device where they were written.
        scenarios:
          - A person has two devices | They write a note | It is on one
    fires: [A note to self chat]
    quiet: [Email a copy to myself]

  - id: found
    impact: high
    subject: How the chat with oneself is found
    answered: [pinned|contact-list]
    gap: It doesn't say how the chat with oneself is found.
    question: Is that chat always in the list, or only once it has been used?
    why: An empty chat puzzles those who don't want it.
    options:
      - text: Among contacts, and in the chat list once used
        recommended: it is there for those who look
        statement: The chat with oneself is listed among contacts, and in the chat list once used.
        scenarios:
          - It was never used | The chat list is opened | It isn't in the chat list
      - text: Always, at the top
        statement: The chat with oneself is listed always, at the top.
        scenarios:
          - It was never used | The chat list is opened | It is on top
    fires: [A note to self chat]
    quiet: [Email a copy to myself]
