topic: Messages from strangers
for: feature
in: [brief, app]
when:
  - unknown|unsaved ... sender|number|contact|caller
  - stranger|non-contact|non-follower & message|sms|msg|=texts|dm|call|block|notification|notif|mention
  - message|sms|msg|=texts request
  - only ... from ... =contacts
  - spam & message|sms|msg|=texts|dm|mention|filter
  - message|sms|msg|=texts|dm|notification|notif|mention from ... not follow|know
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|dm
unless: [search|email|api|http|error, add|save ... contact|address-book]
concerns:
  - id: fate
    impact: high
    subject: What happens to a stranger's message
    answered: [folder|inbox|request|discard|drop]
    gap: It doesn't say what happens to a stranger's message.
    question: Is a stranger's message thrown away, or kept somewhere quiet?
    why: Deliveries, doctors and new friends are strangers too.
    options:
      - text: Kept in a list of requests, with no alert
        recommended: nothing real is lost
        statement: A message from a stranger is kept in a list of requests, with no alert.
        scenarios:
          - A stranger writes | It arrives | It is in that list
      - text: Discarded
        statement: A message from a stranger is discarded.
        scenarios:
          - A stranger writes | It arrives | It is never shown
    fires: [Block messages from unknown numbers]
    quiet: [Filter email spam messages]

  - id: known
    impact: high
    subject: Who counts as a stranger
    answered: [written|replied|mutual]
    gap: It doesn't say who counts as a stranger.
    question: "Who counts as known: only saved or followed people, or also anyone the person has written to?"
    why: Too strict a rule hides answers to their own messages.
    options:
      - text: They are saved or followed, or the person has written to them
        recommended: answers get through
        statement: Someone counts as known if they are saved or followed, or the person has written to them.
        scenarios:
          - The person wrote first to someone unsaved | An answer arrives | It arrives normally
      - text: They are saved or followed
        statement: Someone counts as known if they are saved or followed.
        scenarios:
          - The person wrote first to someone unsaved | An answer arrives | It is treated as a stranger's
    fires: [Block messages from unknown numbers]
    quiet: [Filter email spam messages]

  - id: sender
    impact: high
    subject: What a held-back sender sees
    answered: [told|bounce|inform*]
    gap: It doesn't say what a held-back sender sees.
    question: Can the sender tell that their message was held back?
    why: Telling them helps honest people and spammers alike.
    options:
      - text: No, the sender sees it as sent, and nothing more
        recommended: it gives nothing away
        statement: A sender whose message is held back sees it as sent, and nothing more.
        scenarios:
          - A message was held back | The sender looks at it | It shows as sent
      - text: Yes, the sender is told that the person takes no messages from strangers
        statement: A sender whose message is held back is told that the person takes no messages from strangers.
        scenarios:
          - A message was held back | The sender looks at it | They see a notice
    fires: [Block messages from unknown numbers]
    quiet: [Filter email spam messages]
