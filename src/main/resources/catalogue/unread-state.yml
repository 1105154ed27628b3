topic: Read and unread
for: feature
in: [brief, app]
when:
  - mark ... as unread|read
  - mark ... unread
  - mark all ... read
  - unread count|counter|badge|marker|indicator|message|sms|msg|=texts|chat|conversation|convo|divider|line|notification|notif
  - first|oldest unread
  - badge & icon|launcher & count|number|unread
  - message|sms|msg|=texts ... not|never ... read
  - new message|sms|msg|=texts divider|marker|line|indicator
unless: [receipt]
concerns:
  - id: receipt
    impact: high
    unless: [not|never|stop mark|marking, article|rss|=feed|=feeds|news|episode|=posts]
    subject: What marking by hand tells the sender
    when: [mark]
    answered: [receipt|sender]
    gap: It doesn't say what marking by hand tells the sender.
    question: Does marking something read or unread by hand change what the sender sees?
    why: A private reminder could send or withdraw a read receipt.
    options:
      - text: No, it is private and tells the sender nothing
        recommended: it is only a reminder
        statement: Marking something read or unread by hand is private and tells the sender nothing.
        scenarios:
          - A message has arrived | The person marks it by hand | The sender sees no change
      - text: Yes, it sends a read receipt when it is marked read
        statement: Marking something read or unread by hand sends a read receipt when it is marked read.
        scenarios:
          - A message has arrived | The person marks it by hand | The sender sees it as read
    fires: [Mark a chat as unread]
    quiet: [Mark the invoice as paid, Mark an article as unread]

  - id: cleared
    impact: high
    when: [count|counter|marker|indicator|divider|line|badge|read]
    unless: [mark all, jump|scroll|go to, icon|launcher]
    subject: What clears the unread mark
    answered: [until|scroll*]
    gap: It doesn't say what clears the unread mark.
    question: "What clears the unread mark: opening the chat, or scrolling to the end?"
    why: A glance can wipe out the only reminder.
    options:
      - text: For each message as it comes into view
        recommended: the count stays true
        statement: The unread mark is cleared for each message as it comes into view.
        scenarios:
          - Forty messages are unread | The person opens the chat and leaves at once | The unseen ones stay unread
      - text: For everything, on opening
        statement: The unread mark is cleared for everything, on opening.
        scenarios:
          - Forty messages are unread | The person opens the chat and leaves at once | None stay unread
    fires: [Show an unread marker in a chat]
    quiet: [Mark the invoice as paid]

  - id: counted
    impact: high
    subject: What the unread number counts
    when: [count|counter|badge|number]
    answered: [muted, number|count of ... chat|conversation|convo]
    gap: It doesn't say what the unread number counts.
    question: Does the number count messages or chats, and are muted ones included?
    why: One busy group can make the number meaningless.
    options:
      - text: Messages, leaving out muted chats
        recommended: it reflects what needs attention
        statement: The unread number counts messages, leaving out muted chats.
        scenarios:
          - One chat has 3 unread and a muted one has 50 | The person looks at the number | It shows 3
      - text: Chats, leaving out muted ones
        statement: The unread number counts chats, leaving out muted ones.
        scenarios:
          - One chat has 3 unread and a muted one has 50 | The person looks at the number | It shows 1
      - text: All unread messages
        statement: The unread number counts all unread messages.
        scenarios:
          - One chat has 3 unread and a muted one has 50 | The person looks at the number | It shows 53
    fires: [Show an unread count on the icon]
    quiet: [Mark the invoice as paid]

  - id: devices
    impact: high
    when: [mark|sync|device|desktop]
    subject: Whether unread marks follow across devices
    answered: [sync*|other-device|desktop]
    gap: It doesn't say whether unread marks follow across devices.
    question: Does the read or unread state carry over to the person's other devices?
    why: Otherwise everything must be cleared twice.
    options:
      - text: Shared by all the person's devices
        recommended: it is cleared once
        statement: Read and unread state is shared by all the person's devices.
        scenarios:
          - A person has two devices | They read something on one | It is read on the other too
      - text: Kept on each device separately
        statement: Read and unread state is kept on each device separately.
        scenarios:
          - A person has two devices | They read something on one | It stays unread on the other
    fires: [Mark a chat as unread]
    quiet: [Mark the invoice as paid]
