topic: Alerts while the app is in use
for: feature
in: [brief, app]
when:
  - notification|notif|vibrate|vibration|sound|buzz & while|when ... in|open|viewing|using|looking ... chat|conversation|convo|app|thread
  - in-thread|in-chat|in-conversation notification|notif|sound
  - notification|notif|sound & during ... call
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting]
concerns:
  - id: others
    point: setting-reach
    impact: high
    subject: Which alerts are quiet while the app is open
    answered: [other chat|conversation|convo]
    gap: It doesn't say which alerts are quiet while the app is open.
    question: While one chat is open, are only its own messages quiet, or those of other chats too?
    why: A message elsewhere could go unnoticed.
    options:
      - text: That chat only
        recommended: nothing is missed
        statement: While a chat is open, alerts are quiet for that chat only.
        scenarios:
          - One chat is open | Another gets a message | The usual alert is given
      - text: Every chat
        statement: While a chat is open, alerts are quiet for every chat.
        scenarios:
          - One chat is open | Another gets a message | No alert is given
    fires: [No sound while I am in the chat]
    quiet: [No sound while I am in the game]

  - id: cue
    point: alert-sounds.source
    impact: high
    subject: What marks a message in the open chat
    answered: [soft*|subtle|silent]
    gap: It doesn't say what marks a message in the open chat.
    question: Is there a soft cue in place of the usual alert, or nothing at all?
    why: The phone may be lying open on the table.
    options:
      - text: A soft sound that can be turned off
        recommended: it is noticed without startling
        statement: A message in the open chat brings a soft sound that can be turned off.
        scenarios:
          - A chat is open | A message arrives in it | A soft sound plays
      - text: No sound or vibration
        statement: A message in the open chat brings no sound or vibration.
        scenarios:
          - A chat is open | A message arrives in it | It only appears
    fires: [No sound while I am in the chat]
    quiet: [No sound while I am in the game]
