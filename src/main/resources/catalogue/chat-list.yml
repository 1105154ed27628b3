topic: Ordering and grouping the chat list
for: feature
in: [brief, app]
when:
  - sort|order|reorder|filter|organi*|categori*|separate|split ... =chats|=conversations|chat-list|conversation-list
  - chat|conversation|convo folder|tab|categor*|label
  - folder|=tabs|categor* & =chats|=conversations
  - =groups & separate|=tab|=tabs & =contacts|=chats|=conversations|individual
unless: [notification|timeline|sound]
concerns:
  - id: filing
    impact: high
    subject: How chats get into a section
    answered: [manual*|automatic*|drag|alphabet*]
    gap: It doesn't say how chats get into a section.
    question: Are chats sorted into their place automatically by kind, or does the person arrange them?
    why: Rules need no upkeep but can't know what is work and what is family.
    options:
      - text: Automatically by kind, and can be moved by hand
        recommended: it works at once and can be corrected
        statement: Chats are arranged automatically by kind, and can be moved by hand.
        scenarios:
          - A new group chat appears | The person opens the list | It is with the other groups
      - text: By hand only
        statement: Chats are arranged by hand only.
        scenarios:
          - A new group chat appears | The person opens the list | It stays in the main list
      - text: Automatically only
        statement: Chats are arranged automatically only.
        scenarios:
          - A new group chat appears | The person opens the list | It can't be moved
    fires: [Sort conversations into folders]
    quiet: [Sort the files into folders]

  - id: main
    impact: high
    unless: [alphabet*, sort|order ... by]
    subject: Whether one list still shows every chat
    answered: [all-chats|main-list]
    gap: It doesn't say whether one list still shows every chat.
    question: Is there still one list with every chat in it, newest first?
    why: A new message in another section is easy to miss.
    options:
      - text: One list still shows every chat, newest first
        recommended: nothing is overlooked
        statement: Beside the new arrangement, one list still shows every chat, newest first.
        scenarios:
          - A message arrives in one section | The person opens the app | The chat is on top of that list
      - text: There is no combined list, and each section shows its unread count
        statement: Beside the new arrangement, there is no combined list, and each section shows its unread count.
        scenarios:
          - A message arrives in one section | The person opens the app | That section shows a count
    fires: [Sort conversations into folders]
    quiet: [Sort the files into folders]

  - id: devices
    impact: high
    unless: [alphabet*]
    subject: Whether the arrangement of chats is shared between devices
    answered: [sync*|desktop]
    gap: It doesn't say whether the arrangement of chats is shared between devices.
    question: Does the arrangement carry over to the person's other devices?
    why: Arranging it twice is tedious.
    options:
      - text: The same on all their devices
        recommended: it is done once
        statement: The arrangement of chats is the same on all their devices.
        scenarios:
          - A person has arranged their chats | They open a linked device | It is arranged alike
      - text: Kept on each device separately
        statement: The arrangement of chats is kept on each device separately.
        scenarios:
          - A person has arranged their chats | They open a linked device | It has its own arrangement
    fires: [Sort conversations into folders]
    quiet: [Sort the files into folders]
