topic: Moving an account to another server
for: feature
when:
  - account migration|move|transfer|portability|redirect|alias
  - migrate|move|transfer|merge ... account|follower|post|toot|=statuses|tweet & instance|server|domain
  - switch|change ... =instance|=instances
  - import ... post|toot|=statuses|tweet|archive
  - change|rename ... username|handle & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [database|bank|aws, change|rename ... instance domain]
concerns:
  - id: carried
    impact: high
    subject: What moves with an account
    answered: [post|toot|=statuses|tweet|media]
    gap: It doesn't say what moves with an account.
    question: "What moves: followers and follows only, or old posts and media too?"
    why: Posts are large, and their addresses and replies belong to the old place.
    options:
      - text: Followers, follows, blocks and mutes
        recommended: it keeps what is hardest to rebuild
        statement: An account's move carries followers, follows, blocks and mutes.
        scenarios:
          - An account has old posts | It moves | The posts stay at the old address
      - text: Posts and media as well, without notifying anyone
        statement: An account's move carries posts and media as well, without notifying anyone.
        scenarios:
          - An account has old posts | It moves | The posts are on the new profile
    fires: [Move my account to another instance]
    quiet: [Migrate the account database to a new server]

  - id: followers
    impact: high
    subject: How followers come along in a move
    answered: [automatic*]
    gap: It doesn't say how followers come along in a move.
    question: Are followers switched over automatically, or asked to follow the new account?
    why: They may not want to follow someone on that server.
    options:
      - text: Switched automatically, and told
        recommended: nobody is lost
        statement: When an account moves, its followers are switched automatically, and told.
        scenarios:
          - An account moves | A follower opens the app | They follow the new account
      - text: Told, and choose for themselves
        statement: When an account moves, its followers are told, and choose for themselves.
        scenarios:
          - An account moves | A follower opens the app | They see a Follow button
    fires: [Move my account to another instance]
    quiet: [Migrate the account database to a new server]

  - id: old
    impact: high
    subject: What becomes of the old account
    answered: [redirect*|delete]
    gap: It doesn't say what becomes of the old account.
    question: What happens at the old address afterwards?
    why: Old links break, and a freed name can be used to pose as the person.
    options:
      - text: It points to the new one, and its name is never reused
        recommended: links and identity are safe
        statement: After a move, the old address points to the new one, and its name is never reused.
        scenarios:
          - An account has moved | Someone opens its old address | They are led to the new one
      - text: It is deleted
        statement: After a move, the old address is deleted.
        scenarios:
          - An account has moved | Someone opens its old address | It is not found
    fires: [Move my account to another instance]
    quiet: [Migrate the account database to a new server]

  - id: proof
    impact: high
    subject: What proves an account move
    answered: [verif*|confirm*|both]
    gap: It doesn't say what proves an account move.
    question: Must the move be confirmed from both accounts, even if the old server is gone?
    why: Otherwise anyone could take someone's followers.
    options:
      - text: Confirmation from both accounts
        recommended: followers can't be stolen
        statement: A move needs confirmation from both accounts.
        scenarios:
          - The old server has shut down | The person starts a move | It can't be done
      - text: Both accounts, or a signed export saved earlier
        statement: A move needs both accounts, or a signed export saved earlier.
        scenarios:
          - The old server has shut down | The person starts a move | The export proves it
    fires: [Move my account to another instance]
    quiet: [Migrate the account database to a new server]
