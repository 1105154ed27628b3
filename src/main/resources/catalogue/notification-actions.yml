topic: Acting from a notification
for: feature
in: [brief, app]
when:
  - reply|respond|answer|mark|delete|archive|mute ... ... from|in|on|via ... notification|notif
  - notification|notif action|button
  - quick|direct|inline reply & notification|notif|popup|lock-screen
  - button|action & in|to|on ... notification|notif
  - quick-reply
  - popup|pop-up & reply
unless: [email|canned|template|setting|column|tab, count|counter]
concerns:
  - id: locked
    impact: high
    subject: Whether notification actions work on a locked phone
    answered: [lock|unlock|passphrase]
    gap: It doesn't say whether notification actions work on a locked phone.
    question: Can it be done while the phone or the app is locked?
    why: Whoever holds the phone could act as its owner.
    options:
      - text: Only after unlocking
        recommended: nobody can act as the owner
        statement: A notification's actions work only after unlocking.
        scenarios:
          - The phone is locked | Someone taps the action | Unlocking is asked for
      - text: Without unlocking
        statement: A notification's actions work without unlocking.
        scenarios:
          - The phone is locked | Someone taps the action | It is carried out
    fires: [Reply from the notification]
    quiet: [Reply to the email notification]

  - id: several
    impact: high
    subject: What a notification action applies to when several are waiting
    answered: [each|multiple|several]
    gap: It doesn't say what a notification action applies to when several are waiting.
    question: When several chats are waiting, does each get its own buttons?
    why: One button for all may act on the wrong conversation.
    options:
      - text: Offered for each chat separately
        recommended: the target is always clear
        statement: With several chats waiting, the actions are offered for each chat separately.
        scenarios:
          - Two chats have new messages | The notification is expanded | Each has its own
      - text: Not offered, and a tap opens the app
        statement: With several chats waiting, the actions are not offered, and a tap opens the app.
        scenarios:
          - Two chats have new messages | The notification is expanded | There are none
    fires: [Reply from the notification]
    quiet: [Reply to the email notification]

  - id: after
    impact: high
    subject: What acting on a notification does to the unread state
    answered: [mark ... read]
    gap: It doesn't say what acting on a notification does to the unread state.
    question: Does acting from the notification also mark the conversation as read?
    why: The person may have seen only the last line.
    options:
      - text: Yes, it marks the conversation read and clears the notification
        recommended: it is dealt with in one step
        statement: Acting from a notification marks the conversation read and clears the notification.
        scenarios:
          - Three messages are unread | The person uses the action | None is unread
      - text: No, it leaves the conversation unread
        statement: Acting from a notification leaves the conversation unread.
        scenarios:
          - Three messages are unread | The person uses the action | Three are unread
    fires: [Reply from the notification]
    quiet: [Reply to the email notification]
