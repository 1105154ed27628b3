topic: Text added to every message
for: feature
in: [brief, app]
when:
  - signature & message|sms|msg|=texts|post|toot|=statuses|tweet|text|append*
  - append|prepend ... to every|each|all|outgoing message|sms|msg|=texts|post|toot|=statuses|tweet
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [email|e-mail|key|digital|crypto*|verify|http|method|function|pgp|gpg]
concerns:
  - id: which
    impact: high
    subject: Which messages get the added text
    answered: [only]
    gap: It doesn't say which messages get the added text.
    question: Is it added to every message, or only to some, such as plain SMS or the first of a conversation?
    why: Under every line of a quick chat it becomes noise.
    options:
      - text: The first of the day in each conversation
        recommended: it is seen without repeating
        statement: The added text goes on the first of the day in each conversation.
        scenarios:
          - A person sends three in a row | They are delivered | Only the first has it
      - text: Every one
        statement: The added text goes on every one.
        scenarios:
          - A person sends three in a row | They are delivered | All three have it
    fires: [A signature for my text messages]
    quiet: [Verify the signature of each message]

  - id: room
    impact: high
    subject: What happens when the added text doesn't fit
    answered: [limit|fit]
    gap: It doesn't say what happens when the added text doesn't fit.
    question: What if it pushes the message over the length limit, or into a second paid SMS?
    why: People would pay for text that they didn't type.
    options:
      - text: It is left off
        recommended: it never costs extra
        statement: When the added text doesn't fit, it is left off.
        scenarios:
          - A message is near the limit | It is sent | The message goes alone
      - text: The message is sent in two parts
        statement: When the added text doesn't fit, the message is sent in two parts.
        scenarios:
          - A message is near the limit | It is sent | Two parts go
    fires: [A signature for my text messages]
    quiet: [Verify the signature of each message]

  - id: visible
    impact: high
    subject: Whether the added text shows while writing
    answered: [remove|edit*]
    gap: It doesn't say whether the added text shows while writing.
    question: Does the person see it in the text box, where they can remove it this once?
    why: Unseen additions end up in the wrong message.
    options:
      - text: Shown in the box, and can be removed
        recommended: they know what goes out
        statement: The added text is shown in the box, and can be removed.
        scenarios:
          - A message is being written | The person looks at the box | They can delete it
      - text: Added unseen on sending
        statement: The added text is added unseen on sending.
        scenarios:
          - A message is being written | The person looks at the box | It isn't shown
    fires: [A signature for my text messages]
    quiet: [Verify the signature of each message]
