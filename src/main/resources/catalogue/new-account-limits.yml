topic: Slowing down spam accounts
for: feature
in: [brief, app]
when:
  - spam|spammer|spambot|spam-bot & prevent|limit|stop|detect|protect*|fight|anti|wave|new-account|sign-up
  - rate-limit|throttle|restrict ... new account|user
  - anti-spam|antispam
needs: [toot|timeline|feed|tl|follower|=instance|federat*|mention]
concerns:
  - id: who
    impact: high
    subject: Which accounts count as suspect
    answered: [age|days|identical]
    gap: It doesn't say which accounts count as suspect.
    question: "Which accounts are held back: all new ones, or only those that behave like spammers?"
    why: Real newcomers are most active on their first day.
    options:
      - text: New accounts that contact many strangers
        recommended: ordinary newcomers notice nothing
        statement: Anti-spam limits apply to new accounts that contact many strangers.
        scenarios:
          - A newcomer mentions twenty strangers | They post again | They are held back
      - text: Every account in its first week
        statement: Anti-spam limits apply to every account in its first week.
        scenarios:
          - A newcomer mentions twenty strangers | They post again | They are held back, like all newcomers
    fires: [Rate limit new accounts on my instance]
    quiet: [Rate limit new accounts in the shop]

  - id: result
    impact: high
    subject: What happens to suspected spam
    answered: [queue|reject*|review]
    gap: It doesn't say what happens to suspected spam.
    question: "What happens to what they send: is it refused, or held for a moderator?"
    why: Refusing teaches spammers the limit; holding makes work.
    options:
      - text: Held, and a moderator is alerted
        recommended: mistakes can be released
        statement: Suspected spam is held, and a moderator is alerted.
        scenarios:
          - A post is suspect | It is sent | Nobody is notified of it yet
      - text: Refused, with the reason
        statement: Suspected spam is refused, with the reason.
        scenarios:
          - A post is suspect | It is sent | The sender sees why
    fires: [Rate limit new accounts on my instance]
    quiet: [Rate limit new accounts in the shop]

  - id: remote
    impact: high
    subject: Whether spam limits cover other servers
    answered: [remote|federat*|local]
    gap: It doesn't say whether spam limits cover other servers.
    question: Does it also cover accounts on other servers?
    why: Most spam comes from badly run ones.
    options:
      - text: Local and remote accounts
        recommended: that is where most comes from
        statement: Anti-spam limits cover local and remote accounts.
        scenarios:
          - Spam arrives from another server | It mentions a member | It is caught
      - text: Local accounts only
        statement: Anti-spam limits cover local accounts only.
        scenarios:
          - Spam arrives from another server | It mentions a member | It is delivered
    fires: [Rate limit new accounts on my instance]
    quiet: [Rate limit new accounts in the shop]
