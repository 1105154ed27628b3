topic: Nudges while writing a reply
for: feature
in: [brief, app]
when:
  - warn|warning|remind|reminder|prompt & reply|=posting|=tooting|=sending|post|send & old|public|wrong|missing|forgot*|unencrypted|insecure|large|without
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
unless: [content-warning|compiler|email|alt-text|description]
concerns:
  - id: form
    impact: high
    subject: How a warning before sending is given
    answered: [dialog|popup|banner|modal|confirm*]
    gap: It doesn't say how a warning before sending is given.
    question: Is the warning a note above the text box, or a question that stops the send?
    why: A note is easily missed; a question is soon tapped through.
    options:
      - text: A note shown while writing
        recommended: it informs without blocking
        statement: The warning before sending is a note shown while writing.
        scenarios:
          - The risky case applies | The person presses Send | It is sent
      - text: A question before sending
        statement: The warning before sending is a question before sending.
        scenarios:
          - The risky case applies | The person presses Send | They are asked first
    fires: [Warn me before replying to an old post]
    quiet: [Warn before sending an email without a message]

  - id: repeat
    point: mechanics-changing.warning
    impact: high
    subject: How often a warning before sending returns
    answered: [once|every-time|disable]
    gap: It doesn't say how often a warning before sending returns.
    question: Is it shown every time, or can it be silenced for a conversation or for good?
    why: Those who mean it will meet it constantly.
    options:
      - text: Every time, until "Don't warn me again" is picked
        recommended: each person decides
        statement: The warning before sending is shown every time, until "Don't warn me again" is picked.
        scenarios:
          - It was seen before | The case applies again | It is shown unless silenced
      - text: Every time, always
        statement: The warning before sending is shown every time, always.
        scenarios:
          - It was seen before | The case applies again | It is shown
      - text: Once for each conversation
        statement: The warning before sending is shown once for each conversation.
        scenarios:
          - It was seen before | The case applies again | It isn't shown there again
    fires: [Warn me before replying to an old post]
    quiet: [Warn before sending an email without a message]

  - id: age
    point: vague-thresholds.age
    impact: high
    subject: When a post counts as old
    when: [old]
    answered: [<number> <time-unit>]
    gap: It doesn't say when a post counts as old.
    question: From what age does a post count as old?
    why: Too low a limit warns about ordinary conversations.
    options:
      - text: After 30 days
        recommended: live conversations are left alone
        statement: A post counts as old after 30 days.
        scenarios:
          - A post is two months old | Someone replies | They are warned
      - text: After a year
        statement: A post counts as old after a year.
        scenarios:
          - A post is two months old | Someone replies | They aren't warned
    fires: [Warn me before replying to an old post]
    quiet: [Warn before sending an email without a message]
