topic: Archiving and hiding chats
for: feature
in: [brief, app]
when:
  - archive|unarchive|hide|hidden|secret ... chat|conversation|convo
  - chat|conversation|convo archiv*
  - archive & thread & message|sms|msg|=texts
unless:
  - export|backup|timeline
  - hide ... in|from ... notification|notif
  - hide ... keyboard|preview|button|bar
concerns:
  - id: returning
    impact: high
    subject: What a new message does to a chat that was put away
    answered: [new message|messages, stay|remain|permanent*]
    gap: It doesn't say what a new message does to a chat that was put away.
    question: When a new message arrives in an archived or hidden chat, does it come back to the list?
    why: Some put a chat away for now, others for good.
    options:
      - text: Yes, it returns to the list, unless it is muted
        recommended: nothing is missed, and muting keeps it away
        statement: On a new message, a chat that was put away returns to the list, unless it is muted.
        scenarios:
          - A chat is archived | A message arrives in it | It is back in the list
      - text: No, it stays away until it is brought back by hand
        statement: On a new message, a chat that was put away stays away until it is brought back by hand.
        scenarios:
          - A chat is archived | A message arrives in it | It stays archived
    fires: [Archive a conversation]
    quiet: [Archive old invoices]

  - id: found
    impact: high
    subject: How chats that were put away are reached
    answered: [menu|bottom|=pin|password|search]
    gap: It doesn't say how chats that were put away are reached.
    question: How does someone get to the chats they have put away?
    why: A visible entry shows onlookers that something is hidden.
    options:
      - text: From an entry in the chat list, and by search
        recommended: they are easy to find again
        statement: Chats that were put away are reached from an entry in the chat list, and by search.
        scenarios:
          - A chat is archived | The person looks for it | It is under that entry
      - text: Only after entering a code
        statement: Chats that were put away are reached only after entering a code.
        scenarios:
          - A chat is archived | The person looks for it | The code is asked for
    fires: [Archive a conversation]
    quiet: [Archive old invoices]

  - id: alerts
    impact: high
    subject: Whether chats that were put away still notify
    answered: [notif*|mute|silent*]
    gap: It doesn't say whether chats that were put away still notify.
    question: Do archived or hidden chats still notify?
    why: An alert can give away or disturb what was put aside.
    options:
      - text: Yes, they notify as before
        recommended: muting stays a separate choice
        statement: Chats that were put away notify as before.
        scenarios:
          - A chat is archived | A message arrives in it | The person is notified
      - text: No, they never notify
        statement: Chats that were put away never notify.
        scenarios:
          - A chat is archived | A message arrives in it | There is no alert
    fires: [Archive a conversation]
    quiet: [Archive old invoices]
