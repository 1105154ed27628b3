topic: Telling who wrote something
for: feature
in: [brief, app]
when:
  - sender name|number|avatar|picture|photo & group|chat|conversation|convo|show
  - full|whole|complete username|handle|address|acct
  - show|display ... domain|instance & username|handle|name|account
  - name|avatar & group chat|conversation|convo|message|sms|msg|=texts & show|display
  - impersonat*
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|group
unless: [notification|notif|email|admin]
concerns:
  - id: when
    impact: high
    subject: When a writer's full identity is shown
    answered: [always|only|hover]
    gap: It doesn't say when a writer's full identity is shown.
    question: Is it shown on everything, or only where two people could be confused?
    why: Always showing it is safest, and crowds every line.
    options:
      - text: For anyone who isn't a contact or followed, and where names clash
        recommended: it appears where it is needed
        statement: A writer's full identity is shown for anyone who isn't a contact or followed, and where names clash.
        scenarios:
          - Two people share a name | One of them writes | It is shown
      - text: Always
        statement: A writer's full identity is shown always.
        scenarios:
          - Two people share a name | One of them writes | It is shown, as for everyone
      - text: On a tap or hover
        statement: A writer's full identity is shown on a tap or hover.
        scenarios:
          - Two people share a name | One of them writes | It is hidden until asked for
    fires: [Show the sender's number in groups]
    quiet: [Show the sender name in the group notification]

  - id: room
    impact: high
    subject: What is cut when a writer's name doesn't fit
    answered: [truncat*|wrap|ellipsis]
    gap: It doesn't say what is cut when a writer's name doesn't fit.
    question: "When there isn't room for both, which is cut short: the chosen name or the unique part?"
    why: The unique part is what exposes an impostor.
    options:
      - text: The chosen name is cut
        recommended: it can't be used to hide
        statement: When a name and its unique part don't fit, the chosen name is cut.
        scenarios:
          - Both are long | They are shown on a phone | The unique part is whole
      - text: They wrap onto a second line
        statement: When a name and its unique part don't fit, they wrap onto a second line.
        scenarios:
          - Both are long | They are shown on a phone | Both are whole
    fires: [Show the sender's number in groups]
    quiet: [Show the sender name in the group notification]
