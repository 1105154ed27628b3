topic: A change to a messenger
kind: fallback
for: feature
when: [message|sms|msg|=texts|chat|conversation|convo|mms|messenger]
unless: [error|commit|log|warning|queue|console|bot|assistant|admin|toot|instance]
concerns:
  - id: chats
    point: setting-reach
    impact: high
    subject: Which chats the change applies to
    when: [option|setting|toggle|disable|enable|turn|hide|automatic*|always|default|custom*|preference|never]
    answered:
      - per-chat|per-contact|per-conversation|global*
      - all|each|specific|individual chat|conversation|convo|contact
    gap: It doesn't say which chats the change applies to.
    question: Does <ask> apply to all chats at once, or is it chosen chat by chat?
    why: People treat family, work and group chats differently.
    options:
      - text: To all chats, with exceptions for single ones
        recommended: one switch covers most people
        statement: <ask> applies to all chats, with exceptions for single ones.
        scenarios:
          - A person wants it in one chat only | They open that chat's settings | They can set it there
      - text: To all chats alike
        statement: <ask> applies to all chats alike.
        scenarios:
          - A person wants it in one chat only | They open that chat's settings | There is no such setting
      - text: Only to chats where it is turned on
        statement: <ask> applies only to chats where it is turned on.
        scenarios:
          - A person wants it in one chat only | They open that chat's settings | They turn it on there
    fires: ["Option to send messages with rainbow frames\n\nIt would be nice to have."]
    quiet: ["Rainbow frames for error messages\n\nIt would be nice to have."]

  - id: other-side
    point: seen-by-others
    impact: high
    subject: What the other side of a chat sees of the change
    when: [send|sent|edit|delete|reply|attach|share|mark|tag|label|rename|encrypt*]
    answered: [recipient|other-side|other-person|local*|both]
    gap: It doesn't say what the other side of a chat sees of the change.
    question: With <ask>, does anything change for the other person in the chat?
    why: If so, it must also work when their app is older.
    options:
      - text: Nothing changes
        recommended: it needs nothing from their app
        statement: With <ask>, for the other person in a chat nothing changes.
        scenarios:
          - One person uses it | The other opens the chat | They see no difference
      - text: It shows too, as plain text if their app is older
        statement: With <ask>, for the other person in a chat it shows too, as plain text if their app is older.
        scenarios:
          - One person uses it | The other opens the chat | They see it
    fires: ["Option to send messages with rainbow frames\n\nIt would be nice to have."]
    quiet: ["Rainbow frames for error messages\n\nIt would be nice to have."]
