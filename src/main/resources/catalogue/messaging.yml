topic: Messages and chat
in: [brief]
noun: message
when:
  - send|exchange|write ... message
  - direct|private|instant message|messaging
  - live|in-app|group chat
  - chat with
  - message each-other|other|seller|buyer|another
  - add|need|want|build chat|messaging
unless:
  - error|commit|log|warning|status|validation message
  - queue|broker|kafka|socket|protocol|api|chatbot
  - notification & sound|tone|ringtone|vibration|name|colour|color|preview
  - toot|timeline|sms|enter-key|voice-message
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
