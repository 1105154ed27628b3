topic: Names shown for contacts
for: feature
in: [brief, app]
when:
  - nickname|nick-name|alias & contact|user|account|people|person|someone|friend|chat|conversation|convo|member
  - rename ... contact
  - contact|sender|profile|display name & show|instead|use|custom|change|edit
  - name instead of ... number
  - =note|=notes & on|about|to ... profile|account|contact & private|personal
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|contact|profile
unless: [command|shell|email|notification|domain, colour|color]
concerns:
  - id: precedence
    impact: high
    subject: Which of a contact's names is shown
    unless: [note]
    answered: [prefer|priority|override|instead]
    gap: It doesn't say which of a contact's names is shown.
    question: When the saved name and the name someone gave themselves differ, which is shown?
    why: A self-chosen name can be used to pose as someone else.
    options:
      - text: The name that the viewer saved, if there is one
        recommended: it can't be faked
        statement: A contact is shown under the name that the viewer saved, if there is one.
        scenarios:
          - A contact is saved as Mum and calls herself Ann | Her message is shown | It says Mum
      - text: The name that they gave themselves
        statement: A contact is shown under the name that they gave themselves.
        scenarios:
          - A contact is saved as Mum and calls herself Ann | Her message is shown | It says Ann
    fires: [Set a nickname for a contact]
    quiet: [Add a shell alias for each user]

  - id: private
    point: seen-by-others
    impact: high
    subject: Who sees a nickname or note
    when: [nickname|nick-name|alias|rename|note]
    answered: [private|only-me|local*|personal]
    gap: It doesn't say who sees a nickname or note.
    question: Is a nickname or note seen only by the person who set it?
    why: People write things that they wouldn't show.
    options:
      - text: Only the person who set it
        recommended: it is a private aid
        statement: A nickname or note is seen by only the person who set it.
        scenarios:
          - A person has set one | The other person opens the chat | They don't see it
      - text: Everyone in the conversation
        statement: A nickname or note is seen by everyone in the conversation.
        scenarios:
          - A person has set one | The other person opens the chat | They see it
    fires: [Set a nickname for a contact]
    quiet: [Add a shell alias for each user]

  - id: where
    impact: high
    subject: Where a contact's name applies
    answered: [everywhere|notif*]
    gap: It doesn't say where a contact's name applies.
    question: Does it show everywhere, including groups, search and notifications, or only on that person's page?
    why: Two names for one person are confusing.
    options:
      - text: Wherever that person appears
        recommended: it is consistent
        statement: The name or note is shown wherever that person appears.
        scenarios:
          - One is set for a person | They write in a group | It is shown there too
      - text: Only on that person's page and chat
        statement: The name or note is shown only on that person's page and chat.
        scenarios:
          - One is set for a person | They write in a group | The group shows their usual name
    fires: [Set a nickname for a contact]
    quiet: [Add a shell alias for each user]
