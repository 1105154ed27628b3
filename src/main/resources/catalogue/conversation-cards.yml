topic: What the chat list shows
for: feature
in: [brief, app]
when:
  - chat-list|conversation-list|inbox|main-screen|list-of-conversations & show|display|preview|snippet|indicat*|icon|hide|avatar
  - last message|sms|msg|=texts & preview|snippet|show
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting]
unless: [email|unread|archive|sort|folder|search]
concerns:
  - id: room
    impact: high
    subject: What gives way in a row of the chat list
    unless: [hide]
    answered: [icon|instead|replace]
    gap: It doesn't say what gives way in a row of the chat list.
    question: A row has little room, so does this take space from the preview text or make the row taller?
    why: Taller rows mean fewer chats on screen.
    options:
      - text: It shortens the preview text
        recommended: as many chats fit as before
        statement: In the chat list, the new detail shortens the preview text.
        scenarios:
          - A row is already full | It is shown | The row keeps its height
      - text: It gets a line of its own
        statement: In the chat list, the new detail gets a line of its own.
        scenarios:
          - A row is already full | It is shown | The row is taller
    fires: [Show who wrote the last message in the chat list]
    quiet: [Show the email inbox with each message]

  - id: kinds
    impact: high
    subject: Which chats show the detail in the list
    answered: [group|both]
    gap: It doesn't say which chats show the detail in the list.
    question: Does it apply to group chats, one-to-one chats, or both?
    why: What helps in a group may be noise between two people.
    options:
      - text: Every chat
        recommended: rows look alike
        statement: The change to the list applies to every chat.
        scenarios:
          - The list has both kinds of chat | It is shown | Both kinds have it
      - text: Group chats only
        statement: The change to the list applies to group chats only.
        scenarios:
          - The list has both kinds of chat | It is shown | Only groups have it
    fires: [Show who wrote the last message in the chat list]
    quiet: [Show the email inbox with each message]
