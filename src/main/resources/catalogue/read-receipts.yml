topic: Read and delivery receipts
for: feature
in: [brief, app]
when:
  - read|delivery|seen|delivered receipt|report|confirmation|indicator|status|tick & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|receipt
  - checkmark|check-mark|=ticks & message|sms|msg|=texts|read|deliver*
  - who ... read|seen|received ... message|sms|msg|=texts
  - message|sms|msg|=texts ... was|been read|seen|delivered
unless: [expense|payment|purchase|invoice|scan|ocr|email]
concerns:
  - id: choice
    point: setting-reach
    impact: high
    subject: Where receipts are switched on and off
    answered:
      - per-contact|per-chat|per-conversation|global*|manual*
      - each|specific|individual contact
      - single|individual|specific|certain|per contact|chat|conversation|people|user
    gap: It doesn't say where receipts are switched on and off.
    question: Are receipts switched on once for all chats, or contact by contact?
    why: People often want them with family and not with others.
    options:
      - text: Once for all chats, with exceptions for single contacts
        recommended: one switch covers most people
        statement: Receipts are switched on or off once for all chats, with exceptions for single contacts.
        scenarios:
          - A person wants no receipts for one contact | They open the settings | They can exempt that contact
      - text: Once for all chats only
        statement: Receipts are switched on or off once for all chats only.
        scenarios:
          - A person wants no receipts for one contact | They open the settings | They can only turn all receipts off
    fires: [Add read receipts]
    quiet: [Read receipts from scanned expense photos]

  - id: groups
    point: mechanics-sent.groups
    impact: high
    subject: How receipts work in a group
    answered: [group & each|list|who|all]
    gap: It doesn't say how receipts work in a group.
    question: In a group, what does the sender see when only some members have received or read it?
    why: One mark can't describe twenty people.
    options:
      - text: One mark once all have, with names in the details
        recommended: the chat stays tidy
        statement: In a group, a message's receipt shows one mark once all have, with names in the details.
        scenarios:
          - Two of five members have read a message | The sender looks at it | The details name the two
      - text: A running count
        statement: In a group, a message's receipt shows a running count.
        scenarios:
          - Two of five members have read a message | The sender looks at it | It shows 2 of 5
      - text: Nothing beyond "sent"
        statement: In a group, a message's receipt shows nothing beyond "sent".
        scenarios:
          - Two of five members have read a message | The sender looks at it | It shows as sent
    fires: [Add read receipts]
    quiet: [Read receipts from scanned expense photos]

  - id: mutual
    impact: high
    point: seen-by-others
    subject: Whether receipts work both ways
    unless: [delivery, deliver]
    answered: [mutual*|reciproc*|both|manual*]
    gap: It doesn't say whether receipts work both ways.
    question: Can someone who sends no read receipts still see other people's?
    why: One-way receipts let a person watch without being seen.
    options:
      - text: No, that person sees nobody else's either
        recommended: it is fair to both sides
        statement: Someone who sends no read receipts sees nobody else's either.
        scenarios:
          - A person has receipts off | A contact reads their message | No read mark appears
      - text: Yes, that person still sees other people's
        statement: Someone who sends no read receipts still sees other people's.
        scenarios:
          - A person has receipts off | A contact reads their message | A read mark appears
    fires: [Add read receipts]
    quiet: [Read receipts from scanned expense photos]

  - id: moment
    impact: high
    subject: What counts as having read a message
    unless: [delivery, deliver]
    answered: [manual*|scroll*|open*]
    gap: It doesn't say what counts as having read a message.
    question: "What counts as read: seeing it in the open chat, or also dismissing or answering its notification?"
    why: The sender takes the mark as proof that it was seen.
    options:
      - text: When shown in the chat, or answered or marked from a notification
        recommended: each is a deliberate act
        statement: A message counts as read when shown in the chat, or answered or marked from a notification.
        scenarios:
          - A message arrives | The recipient marks it read from its notification | The sender sees it as read
      - text: Only when shown in the open chat
        statement: A message counts as read only when shown in the open chat.
        scenarios:
          - A message arrives | The recipient marks it read from its notification | The sender sees it as delivered
    fires: [Add read receipts]
    quiet: [Read receipts from scanned expense photos]
