topic: Reactions
for: feature
in: [brief, app]
when:
  - emoji|message|post reaction
  - react with|to ... emoji|message|sms|msg|=texts|post|toot|=statuses|tweet
  - =reactions & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|emoji
  - like|thumbs-up a message
concerns:
  - id: set
    impact: high
    subject: Which emoji people can react with
    answered: [any|all|custom emoji, thumbs-up|heart]
    gap: It doesn't say which emoji people can react with.
    question: Can people react with any emoji, or only with a few?
    why: A small set is quick; a free choice needs a picker and invites abuse.
    options:
      - text: A few quick ones, or any emoji from the picker
        recommended: it is quick and still expressive
        statement: People react with a few quick ones, or any emoji from the picker.
        scenarios:
          - A message is shown | Someone opens its reactions | Any emoji can be chosen
      - text: A fixed few emoji only
        statement: People react with a fixed few emoji only.
        scenarios:
          - A message is shown | Someone opens its reactions | Only that set is offered
    fires: [Add emoji reactions]
    quiet: [React to changes in the file]

  - id: count
    impact: high
    subject: How many reactions one person can give
    answered: [multiple|several|one-reaction]
    gap: It doesn't say how many reactions one person can give.
    question: Can one person put several reactions on the same thing?
    why: It decides whether counts mean people or taps.
    options:
      - text: One reaction; a new one replaces it
        recommended: counts equal people
        statement: One person can give one reaction; a new one replaces it.
        scenarios:
          - A person has reacted | They pick another emoji | Only the new one shows
      - text: Several different reactions
        statement: One person can give several different reactions.
        scenarios:
          - A person has reacted | They pick another emoji | Both show
    fires: [Add emoji reactions]
    quiet: [React to changes in the file]

  - id: alert
    impact: high
    subject: Who is alerted to a reaction
    answered: [notif*|silent*]
    gap: It doesn't say who is alerted to a reaction.
    question: Is the author notified of each reaction?
    why: Reactions can be noisier than the replies they replace.
    options:
      - text: Yes, it notifies the author only, who can turn that off
        recommended: it reaches the one who cares
        statement: A reaction notifies the author only, who can turn that off.
        scenarios:
          - Someone has written something | Another person reacts | Only the author is notified
      - text: No, it notifies nobody
        statement: A reaction notifies nobody.
        scenarios:
          - Someone has written something | Another person reacts | It appears silently
    fires: [Add emoji reactions]
    quiet: [React to changes in the file]
