topic: Sending to many people at once
for: feature
in: [brief, app]
when:
  - broadcast & list|message|sms|msg|=texts|channel|group
  - message|sms|msg|=texts|text to multiple|several|many|all ... contact|recipient|people
  - mass|bulk message|sms|msg|=texts|texting
  - distribution list
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting]
unless: [receiver|intent|socket|customer|email|forward|tensor]
concerns:
  - id: recipients
    impact: high
    subject: Whether recipients of a broadcast see each other
    answered: [individual*|separate*|bcc|private*]
    gap: It doesn't say whether recipients of a broadcast see each other.
    question: Do the recipients see who else got it, and where do their replies go?
    why: A group exposes everyone's number and everyone's replies.
    options:
      - text: As a private message, with replies to the sender only
        recommended: nobody is exposed
        statement: A broadcast arrives as a private message, with replies to the sender only.
        scenarios:
          - A message goes to ten people | One replies | Only the sender sees the reply
      - text: In a shared conversation
        statement: A broadcast arrives in a shared conversation.
        scenarios:
          - A message goes to ten people | One replies | All ten see the reply
    fires: [Add broadcast lists for messages]
    quiet: [Broadcast the message on the socket]

  - id: lists
    impact: high
    subject: Whether a broadcast's recipients are kept
    answered: [saved|reuse]
    gap: It doesn't say whether a broadcast's recipients are kept.
    question: Is the set of recipients saved as a named list, or picked each time?
    why: Picking fifty people twice is tedious.
    options:
      - text: Saved as a named list
        recommended: it is done once
        statement: A broadcast's recipients are saved as a named list.
        scenarios:
          - A broadcast was sent | The person writes another | They can pick the list
      - text: Picked each time
        statement: A broadcast's recipients are picked each time.
        scenarios:
          - A broadcast was sent | The person writes another | They pick the people again
    fires: [Add broadcast lists for messages]
    quiet: [Broadcast the message on the socket]

  - id: limit
    impact: high
    subject: Who a broadcast may reach
    answered: [spam|limit]
    gap: It doesn't say who a broadcast may reach.
    question: Does it reach anyone, or only people who have the sender as a contact?
    why: It is a ready-made tool for spam.
    options:
      - text: Only people who have accepted the sender before
        recommended: it can't be used for spam
        statement: A broadcast reaches only people who have accepted the sender before.
        scenarios:
          - A recipient doesn't know the sender | The broadcast is sent | They don't get it
      - text: Anyone on the list
        statement: A broadcast reaches anyone on the list.
        scenarios:
          - A recipient doesn't know the sender | The broadcast is sent | They get it
    fires: [Add broadcast lists for messages]
    quiet: [Broadcast the message on the socket]
