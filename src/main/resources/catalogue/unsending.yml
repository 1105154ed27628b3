topic: Deleting messages and chats
for: feature
in: [brief, app]
when:
  - unsend|un-send|retract
  - recall|revoke|take-back ... message|sms|msg|=texts
  - delete|deletion|remove|erase|clear ... message|sms|msg|=texts|chat|conversation|convo
  - message|sms|msg|=texts|chat|conversation|convo deletion
  - delete for everyone
  - remote* delete
  - undo & delete & thread|chat|conversation|convo|message|sms|msg|=texts
  - delete ... thread & sms|chat|conversation|convo
unless:
  - error|commit|warning|log|status message
  - queue|duplicate|automatic*|auto|panic|swipe|database|draft
  - old|older message|sms|msg|=texts
  - delete|remove ... notification|notif
  - edit ... message|sms|msg|=texts
  - remove ... count|counter|limit|button|icon|bubble|preview
concerns:
  - id: sides
    point: seen-by-others
    impact: high
    subject: Whose copy of a deleted message goes
    answered: [for-everyone|both|local*|recipient|only-me|remote*|other-side]
    gap: It doesn't say whose copy of a deleted message goes.
    question: Is it deleted only on this device, on all the person's devices, or for the other side too?
    why: People may believe that something is gone while others still have it.
    options:
      - text: From their own devices, with "delete for everyone" as a choice
        recommended: they decide each time
        statement: Deleting a message removes it from their own devices, with "delete for everyone" as a choice.
        scenarios:
          - A message has been delivered | Its sender deletes it | They are asked whose copy goes
      - text: From this device only
        statement: Deleting a message removes it from this device only.
        scenarios:
          - A message has been delivered | Its sender deletes it | The recipient still has it
      - text: For everyone in the chat
        statement: Deleting a message removes it for everyone in the chat.
        scenarios:
          - A message has been delivered | Its sender deletes it | It is gone for the recipient too
    fires: [Let me delete a sent message]
    quiet: [Remove the warning message]

  - id: trace
    impact: high
    subject: What the other side sees of a withdrawn message
    when: [unsend|un-send|retract|recall|revoke|everyone|both|remote*|sent|recipient]
    answered: [placeholder|trace|tombstone]
    gap: It doesn't say what the other side sees of a withdrawn message.
    question: What does the other person see in place of a message that was taken back?
    why: A silent gap lets someone rewrite a conversation.
    options:
      - text: A note that a message was deleted
        recommended: replies around it still make sense
        statement: A withdrawn message leaves a note that a message was deleted.
        scenarios:
          - A message has been delivered | Its sender takes it back | The recipient sees the note
      - text: No trace
        statement: A withdrawn message leaves no trace.
        scenarios:
          - A message has been delivered | Its sender takes it back | The recipient sees nothing there
    fires: [Let me delete a sent message]
    quiet: [Remove the warning message]

  - id: window
    impact: high
    subject: How long a message can be taken back
    when: [unsend|un-send|retract|recall|revoke|everyone|both|remote*|sent|recipient]
    answered: [<number> <time-unit>, any-time|unread]
    gap: It doesn't say how long a message can be taken back.
    question: For how long after sending can a message be taken back?
    why: Without a limit, old conversations can be emptied by one side.
    options:
      - text: For 24 hours
        recommended: it covers mistakes and keeps history stable
        statement: A sent message can be taken back for 24 hours.
        scenarios:
          - A message was sent and read two days ago | Its sender tries to take it back | It is refused
      - text: Only until it is read
        statement: A sent message can be taken back only until it is read.
        scenarios:
          - A message was sent and read two days ago | Its sender tries to take it back | It is refused because it was read
      - text: At any time
        statement: A sent message can be taken back at any time.
        scenarios:
          - A message was sent and read two days ago | Its sender tries to take it back | It is removed
    fires: [Let me delete a sent message]
    quiet: [Remove the warning message]

  - id: confirm
    point: deletion.recovery
    impact: high
    subject: How an accidental deletion of messages is prevented
    answered: [confirm*|undo|prompt]
    gap: It doesn't say how an accidental deletion of messages is prevented.
    question: Is deleting messages confirmed first, or done at once with an Undo?
    why: There is usually no other copy to restore from.
    options:
      - text: After a confirmation
        recommended: it can't be reversed
        statement: Messages are deleted after a confirmation.
        scenarios:
          - A message is selected | The person chooses Delete | They are asked first
      - text: At once, with a few seconds to undo
        statement: Messages are deleted at once, with a few seconds to undo.
        scenarios:
          - A message is selected | The person chooses Delete | It goes and Undo is offered
    fires: [Let me delete a sent message]
    quiet: [Remove the warning message]
