topic: A list of notifications
for: feature
in: [brief]
process: true
when: [add|build|need|want|create ... notification center|centre|inbox|bell|feed, bell icon]
concerns:
  - id: events
    impact: high
    answered: [mention|assign]
    gap: It doesn't say what appears in the notification list.
    subject: What appears in the notification list
    question: Does it list only what concerns the person directly, or everything that happens in their projects?
    why: If the count is never zero, people stop looking.
    options:
      - text: "What concerns them: mentions, assignments and things they follow"
        recommended: each entry deserves a look
        statement: The notification list holds mentions, assignments and changes to things that the person follows.
        scenarios:
          - A colleague edits something that isn't theirs | They open the list | The edit is not listed
      - text: Everything in their projects
        statement: The notification list holds all activity in the person's projects.
        scenarios:
          - A colleague edits something that isn't theirs | They open the list | The edit is listed
    fires: [Add an in-app notification center]
    quiet: [Send a notification when a task is done]

  - id: read
    impact: high
    answered: [mark ... read]
    gap: It doesn't say when a notification counts as read.
    subject: When a notification counts as read
    question: When does a notification count as read?
    why: Clearing them all on opening the list loses the ones not yet dealt with.
    options:
      - text: When it is clicked or marked
        recommended: the list doubles as a to-do list
        statement: A notification is read once it is clicked or marked as read.
        scenarios:
          - Three are unread | The list is opened and closed | Three are still unread
      - text: As soon as the list is opened
        statement: Opening the list marks every notification as read.
        scenarios:
          - Three are unread | The list is opened and closed | None is unread
    fires: [Add an in-app notification center]
    quiet: [Send a notification when a task is done]

  - id: email
    impact: high
    answered: [email]
    gap: It doesn't say whether listed notifications are also emailed.
    subject: Whether listed notifications are also emailed
    question: Do people still get an email for something they have already seen there?
    why: Being told twice is the commonest complaint.
    options:
      - text: No, only if it is still unread after ten minutes
        recommended: nobody is told twice
        statement: A notification is emailed only if it is unread after ten minutes.
        scenarios:
          - Someone read a notification at once | Ten minutes pass | No email is sent
      - text: Yes, always
        statement: Notifications are emailed whether or not they were read.
        scenarios:
          - Someone read a notification at once | Ten minutes pass | An email has been sent
    fires: [Add an in-app notification center]
    quiet: [Send a notification when a task is done]
