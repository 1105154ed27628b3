topic: Colours and wallpapers in chats
for: feature
in: [brief, app]
when:
  - chat|conversation|convo|bubble|contact|message|sms|msg|=texts colour|color|wallpaper|background
  - colour|color|wallpaper|background & bubble|chat|conversation|convo
  - wallpaper & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
unless: [notification|notif|=led|error|log|run|service|process|sync|download]
concerns:
  - id: reach
    point: setting-reach
    impact: high
    subject: Which chats a colour or wallpaper applies to
    answered: [per-chat|per-contact|per-conversation|each|individual|global*]
    gap: It doesn't say which chats a colour or wallpaper applies to.
    question: Is it chosen once for all chats, or for each chat?
    why: A look of its own helps people avoid writing in the wrong chat.
    options:
      - text: Once for all, with exceptions for single chats
        recommended: it serves both wishes
        statement: A chat's look is chosen once for all, with exceptions for single chats.
        scenarios:
          - A general look is set | The person opens one chat's settings | They can give it its own
      - text: Once for all chats
        statement: A chat's look is chosen once for all chats.
        scenarios:
          - A general look is set | The person opens one chat's settings | There is no such setting
    fires: [Custom chat wallpaper]
    quiet: [Sync the chat in the background]

  - id: sides
    point: seen-by-others
    impact: high
    subject: Who sees a chat's colours
    answered: [only-me|local*|both]
    gap: It doesn't say who sees a chat's colours.
    question: Does the other person see it too?
    why: A shared look can be changed by either side.
    options:
      - text: Only the person who chose it
        recommended: it is a personal taste
        statement: A chat's look is seen by only the person who chose it.
        scenarios:
          - One person changes it | The other opens the chat | Nothing has changed
      - text: Everyone in the chat
        statement: A chat's look is seen by everyone in the chat.
        scenarios:
          - One person changes it | The other opens the chat | They see the new look
    fires: [Custom chat wallpaper]
    quiet: [Sync the chat in the background]

  - id: palette
    point: appearance.choice
    impact: high
    subject: Which colours or pictures a chat can have
    answered: [any|own|picker|palette|gallery]
    gap: It doesn't say which colours or pictures a chat can have.
    question: Do people pick from a set, or use any colour or picture?
    why: A free choice can make the text unreadable.
    options:
      - text: A set that is readable in both light and dark themes
        recommended: text always stays legible
        statement: A chat's look is picked from a set that is readable in both light and dark themes.
        scenarios:
          - A person wants their own colour | They open the choice | Only the set is offered
      - text: Any colour or picture, with the text adjusted for contrast
        statement: A chat's look is picked from any colour or picture, with the text adjusted for contrast.
        scenarios:
          - A person wants their own colour | They open the choice | They can use their own
    fires: [Custom chat wallpaper]
    quiet: [Sync the chat in the background]
