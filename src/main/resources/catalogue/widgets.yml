topic: Home-screen widgets and shortcuts
for: feature
in: [brief, app]
when:
  - home-screen|homescreen|launcher|lock-screen widget|shortcut
  - widget|shortcut & home-screen|homescreen|launcher
  - widget & unread|chat|conversation|convo|timeline|feed|tl|message|sms|msg|=texts
  - chat-head|chat-bubbles|floating-bubble
unless: [dashboard|website|embed|keyboard, message bubble, bubble instead|rather]
concerns:
  - id: target
    impact: high
    subject: What a widget or shortcut stands for
    answered: [specific|particular|individual|single|contact, a|specific conversation|chat|contact]
    gap: It doesn't say what a widget or shortcut stands for.
    question: Is it for one chosen conversation or feed, or for the app as a whole?
    why: One needs a picker when it is placed; the other a list.
    options:
      - text: One conversation or feed, picked when it is placed
        recommended: it goes straight to what matters
        statement: A widget or shortcut stands for one conversation or feed, picked when it is placed.
        scenarios:
          - A person adds one | It is placed | They are asked which
      - text: The app as a whole
        statement: A widget or shortcut stands for the app as a whole.
        scenarios:
          - A person adds one | It is placed | Nothing is asked
    fires: [A home screen widget for unread messages]
    quiet: [Add a widget to the dashboard]

  - id: private
    impact: high
    subject: What a widget reveals while the app is locked
    answered: [lock|privacy]
    gap: It doesn't say what a widget reveals while the app is locked.
    question: What does it show while the app is locked?
    why: The home screen is outside the app's lock.
    options:
      - text: No content, and asks for unlocking on a tap
        recommended: the lock can't be read around
        statement: While the app is locked, a widget or shortcut shows no content, and asks for unlocking on a tap.
        scenarios:
          - The app is locked | Someone looks at the home screen | Nothing can be read
      - text: The same as ever
        statement: While the app is locked, a widget or shortcut shows the same as ever.
        scenarios:
          - The app is locked | Someone looks at the home screen | Its content can be read
    fires: [A home screen widget for unread messages]
    quiet: [Add a widget to the dashboard]

  - id: acting
    point: mechanics-changing.widget
    impact: high
    subject: What can be done from a widget
    when: [widget|bubble|chat-head]
    answered: [reply|open|compose]
    gap: It doesn't say what can be done from a widget.
    question: Can people act from it, such as writing a reply, or does a tap just open the app?
    why: Acting in place is much more to build.
    options:
      - text: It opens the app at that item
        recommended: it is simple and dependable
        statement: A widget opens the app at that item.
        scenarios:
          - It shows an item | The item is tapped | The app opens there
      - text: It lets people reply in place
        statement: A widget lets people reply in place.
        scenarios:
          - It shows an item | The item is tapped | A reply box opens
    fires: [A home screen widget for unread messages]
    quiet: [Add a widget to the dashboard]
