topic: Messages and chat
noun: message
when:
  - send|exchange|write|edit|forward|quote|unsend|recall|react ... message
  - direct|private|instant|disappearing|voice message|messaging
  - live|in-app|group chat
  - chat with
  - message each-other|other|seller|buyer|another
  - read receipt
  - typing indicator
  - add|need|want|build chat|messaging
unless: [error|commit|log|warning|status|validation message, queue|broker|kafka|socket|protocol|api|chatbot]
concerns:
  - id: who-can-write
    impact: high
    subject: Who can start a conversation
    when:
      - direct|private|instant message|messaging
      - in-app chat
      - chat with
      - message each-other|other|another
      - add|need|want|build chat|messaging
      - send ... message to ... other|another|user|member
    unless: [support|agent|edit|forward|search|delete]
    answered: [anyone|only|friend|contact|follower|request|mutual*|match*]
    gap: It doesn't say who can start a conversation with whom.
    question: Who can start a conversation with someone?
    why: If anyone can write to anyone, unwanted messages will follow.
    options:
      - text: Anyone, but a stranger's first message must be accepted
        recommended: people are reachable and still in control
        statement: A first message from a stranger arrives as a request, and no more arrive until it is accepted.
        scenarios:
          - A stranger's request has not been accepted | They write again | The second message is not delivered
      - text: Only people they already have a connection with
        statement: People can write only to those they are already connected with.
        scenarios:
          - Two people have no connection | One tries to write to the other | It is refused
      - text: Anyone who is signed in
        statement: Anyone who is signed in can write to anyone else.
        scenarios:
          - Two people have no connection | One writes to the other | The message is delivered
    fires: [Members can send direct messages]
    quiet: [Direct messages between friends only, Improve the error message]

  - id: content
    impact: high
    subject: What a message can hold
    when:
      - direct|private|instant message|messaging
      - live|in-app chat
      - chat with
      - message each-other|other|another
      - add|need|want|build chat|messaging
      - send a message to
    unless: [edit|forward|search|delete]
    answered: [text|photo|image|picture|file|attachment|video|voice]
    gap: It doesn't say what a message can contain.
    question: What can people put in a message?
    why: Pictures and files bring storage costs and the risk of harmful content.
    options:
      - text: Text and links
        recommended: it covers most conversations and is quickest to deliver
        statement: A message holds text and links, with no attachments.
        scenarios:
          - A conversation is open | <A user> sends text with a link | The other person gets both
      - text: Text, pictures and files
        statement: A message can hold text, pictures and files.
        scenarios:
          - A conversation is open | <A user> sends a picture | The other person can open it
    fires: [Add in-app chat]
    quiet: [Add in-app chat with photos]

  - id: changing-sent
    impact: high
    subject: Changing a message after it is sent
    when: [edit|unsend|recall ... message]
    answered: [<number> <time-unit>, time-limit|any-time|anytime|history|marked|draft]
    gap: It doesn't say how long a sent message can be changed, or what the other side sees.
    question: For how long can a sent message be changed?
    why: People may already have read it and acted on it.
    options:
      - text: For 24 hours, and others see that it was changed
        recommended: slips can be fixed without rewriting the past
        statement: A sent message can be changed for 24 hours, and everyone in the conversation sees that it was changed.
        scenarios:
          - A message was sent 25 hours ago | Its sender tries to change it | It is refused
      - text: At any time, and others see that it was changed
        statement: A sent message can be changed at any time, and is marked as changed.
        scenarios:
          - A message is a year old | Its sender changes it | Others see it marked as changed
    fires: [Let people edit sent messages]
    quiet: [Edit messages within 15 minutes]

  - id: forwarding
    impact: high
    subject: What a forwarded message reveals
    when: [forward ... message]
    answered: [original|author|sender|attribut*|anonym*]
    gap: It doesn't say whether a forwarded message names who first wrote it.
    question: Does a forwarded message show who first wrote it?
    why: The writer never agreed to be named in another conversation.
    options:
      - text: No, it is only marked as forwarded
        recommended: it protects the writer and misleads nobody
        statement: A forwarded message is marked as forwarded and does not name its first writer.
        scenarios:
          - A message was forwarded | The recipient opens it | It is marked as forwarded, with no name
      - text: Yes, with their name
        statement: A forwarded message names its first writer.
        scenarios:
          - A message was forwarded | The recipient opens it | The first writer is named
    fires: [Forward several messages at once]
    quiet: [Forward a message with the original sender's name]

  - id: presence
    impact: high
    subject: Keeping reading and typing private
    when: [read receipt, typing indicator]
    answered: [opt-out|opt-in|disable|turn-off|option*|setting|toggle]
    gap: It doesn't say whether people can keep their activity private.
    question: Can people stop others from seeing that they are reading or typing?
    why: Some feel watched, or pressed to reply.
    options:
      - text: Yes, and then they don't see it for others either
        recommended: it is fair to both sides
        statement: A person who turns off sharing of reading and typing activity no longer sees it for others.
        scenarios:
          - <A user> turned sharing off | They read a message | The sender is not told
      - text: No, it is always shown
        statement: Reading and typing activity is always shown to the others in the conversation.
        scenarios:
          - A conversation is open | <A user> reads or types | The others see it
    fires: [Add read receipts]
    quiet: [Add an option to disable read receipts]

  - id: nobody-there
    impact: high
    subject: Live chat when nobody is available
    when: [live chat, chat with ... support|agent|staff]
    answered: [offline|hours|unavailable|away|bot|24]
    gap: It doesn't say what happens when nobody is there to answer.
    question: What happens when someone starts a chat and nobody is there to answer?
    why: An unanswered chat is worse than none.
    options:
      - text: They leave a message and get a reply by email
        recommended: no enquiry is lost
        statement: When nobody is available, the chat says so and takes a message and an email address.
        scenarios:
          - Nobody is available | Someone opens the chat | They can leave a message and an email address
      - text: The chat is not offered
        statement: The chat is offered only while someone is available to answer.
        scenarios:
          - Nobody is available | Someone opens the page | No chat is offered
    fires: [Add live chat to the help page]
    quiet: [Live chat during office hours]
