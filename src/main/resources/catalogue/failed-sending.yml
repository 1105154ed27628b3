topic: Messages that can't be sent
for: feature
in: [brief, app]
when:
  - resend|re-send|retry & message|sms|msg|=texts|post|toot|=statuses|tweet|mms|send|upload
  - failed|unsent|undelivered|pending message|sms|msg|=texts|post|toot|=statuses|tweet|mms
  - queue ... message|sms|msg|=texts|post|toot|=statuses|tweet & offline|connection|network
  - cancel|abort ... sending
  - message|sms|msg|=texts =failed|=fails & show|indicat*|notif*|icon
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [broker|kafka|webhook|api|consumer|job|email]
concerns:
  - id: retry
    point: mechanics-automatic.retries
    impact: high
    subject: Whether a failed message is retried by itself
    answered: [automatic*|manual*|button]
    gap: It doesn't say whether a failed message is retried by itself.
    question: Is a failed message tried again by itself, and for how long?
    why: A message that arrives days late can do more harm than none.
    options:
      - text: Retried by itself for a day, then marked as failed
        recommended: short outages need no attention
        statement: A message that fails to send is retried by itself for a day, then marked as failed.
        scenarios:
          - There was no connection | It comes back an hour later | The message is sent
      - text: Retried only when the sender asks
        statement: A message that fails to send is retried only when the sender asks.
        scenarios:
          - There was no connection | It comes back an hour later | It stays marked as failed
    fires: [Resend failed messages]
    quiet: [Retry failed messages in the kafka consumer]

  - id: told
    impact: high
    subject: How a sender learns of a failure
    answered: [notif*|alert]
    gap: It doesn't say how a sender learns of a failure.
    question: How does the sender find out if they have already left the app?
    why: They will otherwise assume that it arrived.
    options:
      - text: By a notification, and a mark on the message
        recommended: it can't be missed
        statement: A failure to send is shown by a notification, and a mark on the message.
        scenarios:
          - The sender has left the app | Sending finally fails | They are notified
      - text: By a mark on the message only
        statement: A failure to send is shown by a mark on the message only.
        scenarios:
          - The sender has left the app | Sending finally fails | They see it on their return
    fires: [Resend failed messages]
    quiet: [Retry failed messages in the kafka consumer]

  - id: order
    impact: high
    when: [queue|offline|automatic*|auto|pending|retry]
    subject: Whether later messages wait for a stuck one
    answered: [order]
    gap: It doesn't say whether later messages wait for a stuck one.
    question: Do later messages wait behind the one that is stuck?
    why: Out of order, a conversation can change its meaning.
    options:
      - text: Yes, they wait, so that the order is kept
        recommended: the conversation reads as written
        statement: Messages written after a stuck one wait, so that the order is kept.
        scenarios:
          - One message is stuck | The person sends another | They arrive in order
      - text: No, they go ahead of it
        statement: Messages written after a stuck one go ahead of it.
        scenarios:
          - One message is stuck | The person sends another | The second arrives first
    fires: [Retry failed messages automatically]
    quiet: [Retry failed messages in the kafka consumer]
