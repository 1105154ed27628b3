topic: Wanting to know something
kind: fallback
when: [want|need|like|able to know|find-out if|whether|when, want|need|like to be informed|told|aware]
for: feature
concerns:
  - id: told-or-looks
    impact: high
    answered: [notif*|alert|<channel>|page|dashboard|report|screen]
    gap: It doesn't say whether people are told or have to look.
    subject: Being told or looking it up
    question: For <ask>, should <a user> be told, or look it up when they need it?
    why: One is a line on a screen; the other is a notification that must be sent at the right moment.
    options:
      - text: Look it up, next to the thing it is about
        recommended: it is there when needed and interrupts nobody
        statement: The information is shown next to the thing it is about, and no notification is sent.
        section: outputs
        scenarios:
          - The information has changed | <A user> opens the thing it is about | The current information is shown
      - text: Be told by email when it changes, and see it on screen too
        statement: The information is shown on screen, and <a user> is emailed when it changes.
        section: outputs
        scenarios:
          - <A user> is not signed in | The information changes | They get an email
    fires: [I want to know whether a room is free]
    quiet: [I want to know by email when a room is free]
