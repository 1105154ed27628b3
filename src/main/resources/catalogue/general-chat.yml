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
    when: [option|toggle|disable|enable|turn|hide|automatic*|always|default|custom*|preference|never]
    answered:
      - per-chat|per-contact|per-conversation|global*
      - all|each|specific|individual chat|conversation|convo|contact
    gap: It doesn't say which chats the change applies to.
    question: Is this chosen once for all chats, or chat by chat?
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
