topic: Forwarding messages
for: feature
in: [brief, app]
when:
  - forward ... message|sms|msg|=texts|photo|picture|image|pic|video|media|attachment|gif
  - message|sms|msg|=texts|photo|picture|image|pic|video|media|attachment|gif forwarding
  - forward ... to ... contact|recipient|group|chat|conversation|convo
unless: [port|proxy|email|log|fast-forward|look-forward|queue]
concerns:
  - id: origin
    impact: high
    subject: What a forwarded message says about its origin
    answered: [original sender|author, label|attribut*]
    gap: It doesn't say what a forwarded message says about its origin.
    question: Does a forwarded message show that it was forwarded, and who first wrote it?
    why: Naming the author exposes them to people they never wrote to.
    options:
      - text: That it was forwarded, without the author
        recommended: it is honest and exposes nobody
        statement: A forwarded message shows that it was forwarded, without the author.
        scenarios:
          - A message is forwarded | The new recipient reads it | It is marked as forwarded
      - text: The original author's name
        statement: A forwarded message shows the original author's name.
        scenarios:
          - A message is forwarded | The new recipient reads it | The author is named
      - text: Nothing of its origin
        statement: A forwarded message shows nothing of its origin.
        scenarios:
          - A message is forwarded | The new recipient reads it | It looks newly written
    fires: [Let me forward a message]
    quiet: [Forward log messages to a port]

  - id: several
    impact: high
    subject: How many chats a message is forwarded to at once
    answered: [multiple|several|many ... contact|recipient|people|chat|conversation|convo]
    gap: It doesn't say how many chats a message is forwarded to at once.
    question: Can it go to several chats in one step?
    why: Unlimited forwarding makes spam easy.
    options:
      - text: Up to five chats
        recommended: it is handy without inviting spam
        statement: One forward goes to up to five chats.
        scenarios:
          - A person forwards a message | They pick recipients | A sixth can't be picked
      - text: One chat at a time
        statement: One forward goes to one chat at a time.
        scenarios:
          - A person forwards a message | They pick recipients | Picking a chat ends the choice
      - text: Any number of chats
        statement: One forward goes to any number of chats.
        scenarios:
          - A person forwards a message | They pick recipients | All picked chats receive it
    fires: [Let me forward a message]
    quiet: [Forward log messages to a port]

  - id: review
    impact: high
    subject: Whether a forward can be changed before it goes
    answered: [comment|caption|edit]
    gap: It doesn't say whether a forward can be changed before it goes.
    question: Can the person edit it or add a comment before it goes?
    why: Sending on the first tap makes a wrong recipient final.
    options:
      - text: Shown first, with room for a comment
        recommended: mistakes can be caught
        statement: A forward is shown first, with room for a comment.
        scenarios:
          - A person forwards a message | They pick a chat | Nothing goes until they press Send
      - text: Sent unchanged as soon as the chat is picked
        statement: A forward is sent unchanged as soon as the chat is picked.
        scenarios:
          - A person forwards a message | They pick a chat | It is sent at once
    fires: [Let me forward a message]
    quiet: [Forward log messages to a port]
