topic: Messages and chat
noun: message
when:
  - send|exchange|write|edit|forward|quote|unsend|recall|react ... message
  - direct|private|instant|disappearing|self-destructing|voice|audio message|messaging
  - voice note
  - emoji|message reaction
  - react with|to ... emoji|message
  - reply to a|specific|individual ... message
  - last seen|online
  - online status
  - live|in-app|group chat
  - chat with
  - message each-other|other|seller|buyer|another
  - read receipt
  - typing indicator
  - add|need|want|build chat|messaging
unless:
  - error|commit|log|warning|status|validation message
  - queue|broker|kafka|socket|protocol|api|chatbot
  - notification & sound|tone|ringtone|vibration|name|colour|color|preview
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
    unless: [support|agent|edit|forward|search|delete, for|in|of|from ... direct|private message]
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
    quiet:
      - Direct messages between friends only
      - Improve the error message
      - A different tone for notifications of private messages
      - Show avatars in private messages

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
    unless:
      - edit|forward|search|delete
      - to all|every|everyone
      - for|in|of|from ... direct|private message
      - attach*|photo|picture|image|file|voice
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
    unless: [manual*]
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

  - id: voice
    impact: high
    subject: Sending a voice message
    when: [send|record|add|support ... voice|audio message|note, ^ voice|audio message|note]
    unless: [play|playback|speed|transcri*|download|save|forward]
    answered: [preview|listen|review|release|hold]
    gap: It doesn't say whether a voice message can be checked before it goes.
    question: Can people listen to a voice message before it is sent?
    why: Sending on release is quickest, but slips and pocket recordings go out too.
    options:
      - text: Yes, then send or discard it
        recommended: nothing goes out by accident
        statement: A recorded voice message can be played, then sent or discarded.
        scenarios:
          - A voice message was just recorded | <A user> discards it | Nothing is sent
      - text: No, it goes when they stop recording
        statement: A voice message is sent as soon as recording stops, unless it was cancelled.
        scenarios:
          - <A user> is recording | They stop | The message is sent
    fires: [Let people send voice messages]
    quiet: [Change the speed of voice messages]

  - id: reactions
    impact: high
    subject: Which reactions there are
    when: [add|support|allow|want|need ... reaction, react with|to, ^ emoji|message reaction]
    unless: [notif*|remove|hide|disable]
    answered: [any|custom|thumbs|heart|fixed|set-of]
    gap: It doesn't say which reactions people can choose from.
    question: Can people react with any emoji, or only with a few?
    why: A small set is quick and hard to misuse; a free choice is more expressive.
    options:
      - text: Any emoji, with a few offered first
        recommended: it is quick for most and limits nobody
        statement: People can react with any emoji and take their reaction back; a few common ones are offered first.
        scenarios:
          - <A user> reacted to a message | They choose the same emoji again | The reaction is removed
      - text: Only a small fixed set
        statement: People can react with one of a small fixed set of emoji and take their reaction back.
        scenarios:
          - A message is shown | <A user> opens the reactions | Only the fixed set is offered
    fires: [Add emoji reactions to messages]
    quiet: [React to a message with a heart]

  - id: replying
    impact: high
    subject: Where a reply appears
    when: [reply to a|specific|individual ... message]
    answered: [quote|thread|inline|notif*]
    gap: It doesn't say where a reply to one message appears.
    question: Where does a reply to one particular message appear?
    why: Side threads keep a busy conversation tidy, but are easy to miss.
    options:
      - text: In the conversation, quoting the original
        recommended: everyone sees it, with its context
        statement: A reply appears at the end of the conversation and quotes the message it answers.
        scenarios:
          - A reply is shown | <A user> chooses its quote | The original message is shown
      - text: In a side thread under the original
        statement: Replies are gathered in a thread under the message they answer.
        scenarios:
          - A message has two replies | <A user> opens its thread | Both are there and not in the main conversation
    fires: [Reply to a specific message]
    quiet: [Reply to a message in a thread]

  - id: disappearing
    unless: [<number> <time-unit> & option|time|timer|choice]
    impact: high
    subject: When the countdown starts
    when: [disappearing|self-destructing message]
    answered: [after ... read|sent|seen|open|view, default|timer]
    gap: It doesn't say when the countdown on a disappearing message starts.
    question: Does the countdown on a disappearing message start when it is sent, or when it is read?
    why: From sending, it may vanish unread; from reading, it may linger for months.
    options:
      - text: When it is read
        recommended: nobody misses a message
        statement: A disappearing message's countdown starts for each recipient when they read it.
        scenarios:
          - A message set to last an hour is unread | A day passes | It can still be read
      - text: When it is sent
        statement: A disappearing message's countdown starts when it is sent.
        scenarios:
          - A message set to last an hour is unread | An hour passes | It is gone
    fires: [Add disappearing messages]
    quiet: [Disappearing messages that go a day after being read, Add a 2 hour option for disappearing messages]

  - id: last-seen
    impact: high
    subject: Who sees when someone was online
    when: [last seen|online, online status]
    unless: [hide|device|server]
    answered: [opt-in|opt-out|only|privacy|everyone|option|setting]
    gap: It doesn't say who can see when someone was online.
    question: Who can see when someone was last online?
    why: It reveals a person's daily routine.
    options:
      - text: Their contacts, unless they turn it off
        recommended: it helps friends and tells strangers nothing
        statement: When a person was last online is shown only to their contacts, and they can turn that off.
        scenarios:
          - Two people are not contacts | One views the other | No online time is shown
      - text: Nobody, until they turn it on
        statement: When a person was last online is shown only after they turn that on.
        scenarios:
          - A person has changed no settings | A contact views them | No online time is shown
    fires: [Show when a contact was last online]
    quiet: [Show last seen only to friends]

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
