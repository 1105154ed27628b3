topic: Reminders of a booking
for: feature
in: [brief, app]
when:
  - appointment|booking|reservation|class|visit reminder
  - remind* ... ... before ... appointment|booking|reservation|class|visit|session|webinar|lesson
  - remind* ... ... upcoming|their appointment|booking|reservation|class|visit
unless: [from|via|in|through the|a|their ... reminder]
concerns:
  - id: short
    impact: high
    gap: It doesn't say what is sent for a last-minute booking.
    subject: What is sent for a last-minute booking
    question: What if it is booked or moved after the reminder would have gone out?
    why: They would get none, or one straight after the confirmation.
    options:
      - text: The confirmation is enough
        recommended: nobody gets two messages at once
        statement: A booking made after its reminder time gets only its confirmation, and a moved one is reminded at its new time.
        scenarios:
          - The reminder time has passed | A booking is made | Only the confirmation is sent
      - text: A reminder goes an hour before
        statement: A booking made or moved after its reminder time is reminded an hour before it starts.
        scenarios:
          - The reminder time has passed | A booking is made | A reminder goes an hour before
    fires: [Send a reminder 24 hours before the appointment]
    quiet: [Remind me to water the plants]

  - id: respond
    impact: high
    answered: [confirm|cancel|reschedule]
    gap: It doesn't say whether people can answer a reminder.
    subject: Whether people can answer a reminder
    question: Can people confirm or cancel straight from the reminder?
    why: A freed slot can be given to someone else.
    options:
      - text: Yes, by a link; silence changes nothing
        recommended: it cuts no-shows
        statement: A reminder links to confirming or cancelling, and an unanswered one leaves the booking in place.
        scenarios:
          - Someone can't come | They get the reminder | They cancel by the link
      - text: No, it only informs
        statement: A reminder only gives the details and how to get in touch.
        scenarios:
          - Someone can't come | They get the reminder | They have to get in touch
    fires: [Send a reminder 24 hours before the appointment]
    quiet: [Remind me to water the plants]

  - id: channel
    impact: high
    point: notification-channel
    answered: [<channel>|text]
    gap: It doesn't say how a booking reminder is sent.
    subject: How a booking reminder is sent
    question: Does the reminder go by text message or by email?
    why: Texts get read, but cost money and need consent.
    options:
      - text: Email, and a text if they agreed to texts
        recommended: it reaches everyone lawfully
        statement: Booking reminders go by email, and by text to people who agreed to texts.
        scenarios:
          - Someone has given a phone number and an email address | The reminder is due | They get an email, and a text if agreed
      - text: Email only
        statement: Booking reminders go by email only.
        scenarios:
          - Someone has given a phone number and an email address | The reminder is due | They get an email
    fires: [Send a reminder 24 hours before the appointment]
    quiet: [Remind me to water the plants]
