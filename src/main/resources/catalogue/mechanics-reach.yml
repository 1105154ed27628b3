topic: Which cases a change reaches
kind: mechanics
in: [app]
concerns:
  - id: groups
    impact: high
    when: [^ show|display|indicate|=send|block|=edit|highlight|warn|notify ... message|chat|conversation|contact|sender|recipient|call]
    unless: [group|=groups|notification|=all|list|error|=sms|=mms|bot|server, online|last-seen, individual|specific|certain]
    answered: [=group|=groups|one-to-one|1-1]
    overlaps: [group, each chat|contact, chat by chat]
    has: [unit]
    subject: Whether it applies in group chats too
    gap: It doesn't say whether it applies in group chats too.
    question: Should <feature> work in group chats too, or only in one-to-one chats?
    why: A group has many senders and recipients, which usually needs a design of its own.
    options:
      - text: In both
        recommended: people expect chats to behave alike
        statement: Group chats get <feature> as well as one-to-one chats.
        scenarios:
          - Someone is in a group chat | They look for it | It is there
      - text: Only in one-to-one chats, for now
        statement: Only one-to-one chats get <feature>, for now.
        scenarios:
          - Someone is in a group chat | They look for it | It is not offered
    fires: ["Highlight unanswered messages in a chat\n\nI miss this."]
    quiet: ["Highlight unanswered messages in a group\n\nI miss this."]

  - id: timelines
    impact: high
    when: [^ show|display|indicate|hide|highlight|collapse|filter|mark|expand|blur|sort|group|translate & toot|=posts|=post|boost|reblog|=replies|=statuses]
    unless: [notification|profile|=all|every|home|local|federated|public|thread|who|compose*|count|counter, number]
    answered: [everywhere, home|local|federated|public|all|every timeline|feed]
    overlaps: [timeline]
    point: where-shown
    subject: Which timelines it applies to
    gap: It doesn't say which timelines it applies to.
    question: Does this apply only in the home timeline, or also in public timelines, profiles and threads?
    why: Each place draws posts its own way, and what helps in one may be wrong in another.
    options:
      - text: Wherever posts are shown
        recommended: posts look the same everywhere
        statement: Wherever posts are shown, <feature> applies.
        scenarios:
          - Such a post is on someone's profile | The profile is opened | It applies there too
      - text: In the home timeline only
        statement: Only in the home timeline does <feature> apply.
        scenarios:
          - Such a post is on someone's profile | The profile is opened | It is as today
    fires: ["Highlight posts from new accounts\n\nMy timeline is busy."]
    quiet: ["Highlight posts in the home timeline\n\nIt is busy."]
