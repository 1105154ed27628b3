topic: Reporting and moderation
for: feature
in: [brief, app]
when:
  - report ... post|toot|=statuses|tweet|user|account|people|person|someone|profile|abuse|spam
  - =reports & moderator|moderation|admin|forward|categor*|reason|resolve*
  - moderation|moderator tool|queue|note|log|interface|action
  - suspend|silence|warn|ban ... user|account|people|person|someone & admin|moderator|moderation
  - appeal & suspen*|ban|moderat*
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|moderator|moderation
unless: [sales|crash|pdf|csv|analytics|weekly|monthly, bug report]
concerns:
  - id: reporter
    impact: high
    subject: What a reporter hears back
    when: [report]
    answered: [feedback|notif*|outcome]
    gap: It doesn't say what a reporter hears back.
    question: Does the person who reported it hear what came of it?
    why: Silence makes people stop reporting; details expose the other side.
    options:
      - text: That it was dealt with, without details
        recommended: it closes the loop safely
        statement: A person who reports something is told that it was dealt with, without details.
        scenarios:
          - A report was handled | The reporter opens the app | They see a short notice
      - text: Nothing further
        statement: A person who reports something is told nothing further.
        scenarios:
          - A report was handled | The reporter opens the app | They see nothing
    fires: [Report a post to the moderators]
    quiet: [A monthly report of posts per user]

  - id: target
    impact: high
    subject: What a moderated person is told
    answered: [appeal|reason|email]
    gap: It doesn't say what a moderated person is told.
    question: Is the person concerned told what was done and why, and can they appeal?
    why: Unexplained penalties get repeated and disputed.
    options:
      - text: Yes, the person is told the action and the reason, and can appeal once
        recommended: mistakes can be corrected
        statement: A person who is acted against is told the action and the reason, and can appeal once.
        scenarios:
          - A moderator has acted | The person signs in | They can appeal
      - text: The person is told the action only
        statement: A person who is acted against is told the action only.
        scenarios:
          - A moderator has acted | The person signs in | No reason is given
    fires: [Report a post to the moderators]
    quiet: [A monthly report of posts per user]

  - id: remote
    impact: high
    subject: What happens when the account is on another server
    answered: [forward*|remote|federat*]
    gap: It doesn't say what happens when the account is on another server.
    question: If the account is on another server, are its own moderators told too?
    why: Only they can remove it, but they may be hostile.
    options:
      - text: Told only by choice, and without the reporter's name
        recommended: the reporter stays safe
        statement: For an account on another server, its moderators are told only by choice, and without the reporter's name.
        scenarios:
          - The account is remote | It is reported or acted on | A choice is offered
      - text: Never told
        statement: For an account on another server, its moderators are never told.
        scenarios:
          - The account is remote | It is reported or acted on | It stays on this server
    fires: [Report a post to the moderators]
    quiet: [A monthly report of posts per user]

  - id: evidence
    impact: high
    subject: Whether reported posts survive deletion
    when: [report]
    answered: [deleted|snapshot|evidence]
    gap: It doesn't say whether reported posts survive deletion.
    question: Can moderators still see a reported post after its author deletes it?
    why: Otherwise abusers post, delete and deny.
    options:
      - text: Yes, it stays visible to moderators until the report is closed
        recommended: the case can be judged
        statement: A reported post that is deleted stays visible to moderators until the report is closed.
        scenarios:
          - A reported post was deleted | A moderator opens the report | They can read it
      - text: No, it is gone for moderators too
        statement: A reported post that is deleted is gone for moderators too.
        scenarios:
          - A reported post was deleted | A moderator opens the report | It is shown as deleted
    fires: [Report a post to the moderators]
    quiet: [A monthly report of posts per user]
