topic: Emails about activity
for: feature
in: [brief, app]
when:
  - email|e-mail|mail & digest|notification|notif & follow*|mention|boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|digest
needs: [toot|timeline|feed|tl|follow*|=instance|boost|reblog|repost|retweet|retoot|re-blog|mention]
unless: [follow-up|order|ticket]
concerns:
  - id: active
    impact: high
    subject: Whether active people get activity emails
    answered: [inactive|away|unread]
    gap: It doesn't say whether active people get activity emails.
    question: Are emails sent even when the person has already seen it in the app?
    why: Duplicates are why people unsubscribe.
    options:
      - text: Only if it is still unseen
        recommended: each email is news
        statement: Activity is emailed only if it is still unseen.
        scenarios:
          - A mention was read in the app | The email is due | None is sent
      - text: Always
        statement: Activity is emailed always.
        scenarios:
          - A mention was read in the app | The email is due | It is sent
    fires: [Email notifications for mentions]
    quiet: [Email a notification for each follow-up]

  - id: rhythm
    impact: high
    subject: How often activity is emailed
    answered: [<frequency>, week|day]
    gap: It doesn't say how often activity is emailed.
    question: Is there one email for each event, or a digest, and how often?
    why: A popular post could send hundreds.
    options:
      - text: A digest, daily or weekly as the person picks
        recommended: it can't flood
        statement: Activity is emailed as a digest, daily or weekly as the person picks.
        scenarios:
          - Ten things happen in a day | Emails go out | One is sent
      - text: One email for each event
        statement: Activity is emailed as one email for each event.
        scenarios:
          - Ten things happen in a day | Emails go out | Ten are sent
    fires: [Email notifications for mentions]
    quiet: [Email a notification for each follow-up]

  - id: content
    impact: high
    subject: What an activity email reveals
    answered: [content|text]
    gap: It doesn't say what an activity email reveals.
    question: Does the email include the text of private posts and messages?
    why: Email is stored and read elsewhere.
    options:
      - text: Only who wrote, and a link
        recommended: private words stay in the app
        statement: For private posts and messages, an email gives only who wrote, and a link.
        scenarios:
          - A private message arrives | It is emailed | The text is absent
      - text: The full text
        statement: For private posts and messages, an email gives the full text.
        scenarios:
          - A private message arrives | It is emailed | The text is there
    fires: [Email notifications for mentions]
    quiet: [Email a notification for each follow-up]
