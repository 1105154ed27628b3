topic: Blocking whole servers
for: feature
when:
  - block|mute|=hide|=hiding|silence|suspend|ban|blacklist|whitelist|allowlist ... instance|server|domain
  - instance|server|domain block|blocking|blocklist|mute|blacklist|whitelist|allowlist
  - defederat*
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [email|e-mail|ip|thread|class|aws, import|export]
concerns:
  - id: level
    impact: high
    subject: Who blocks a server
    answered: [admin*|moderator|user-level|personal|my|myself|per-user]
    gap: It doesn't say who blocks a server.
    question: Is it each person's own choice, or an admin's for everyone on the server?
    why: An admin's block cuts ties for people who didn't ask for it.
    options:
      - text: By each person for themselves, or by an admin for all
        recommended: each need has its level
        statement: A server is blocked by each person for themselves, or by an admin for all.
        scenarios:
          - A member dislikes another server | They look for the control | They can block it for themselves
      - text: By admins only
        statement: A server is blocked by admins only.
        scenarios:
          - A member dislikes another server | They look for the control | They must ask an admin
    fires: [Allow instance blocks for followers]
    quiet: [Block an email domain]

  - id: follows
    impact: high
    subject: What a server block does to existing follows
    answered: [existing|remove-follow*|unfollow]
    gap: It doesn't say what a server block does to existing follows.
    question: What happens to existing follows to and from that server?
    why: Broken follows don't come back when the block is lifted.
    options:
      - text: Removed, after a warning that gives the number
        recommended: the block is real and no surprise
        statement: When a server is blocked, follows with it are removed, after a warning that gives the number.
        scenarios:
          - A person has followers there | The server is blocked | They are removed once confirmed
      - text: Kept, as exceptions to the block
        statement: When a server is blocked, follows with it are kept, as exceptions to the block.
        scenarios:
          - A person has followers there | The server is blocked | They remain
    fires: [Block a whole instance from my timeline]
    quiet: [Block an email domain]

  - id: direction
    impact: high
    subject: Which way a server block works
    answered: [both|reject|one-way]
    gap: It doesn't say which way a server block works.
    question: Does it only hide that server's posts, or also stop its people seeing and replying to ours?
    why: Hiding gives peace but no protection.
    options:
      - text: It stops posts in both directions
        recommended: it protects as well as hides
        statement: Blocking a server stops posts in both directions.
        scenarios:
          - A server is blocked | A new post is published here | It isn't delivered there
      - text: It only hides what comes from it
        statement: Blocking a server only hides what comes from it.
        scenarios:
          - A server is blocked | A new post is published here | It is still delivered there
    fires: [Block a whole instance from my timeline]
    quiet: [Block an email domain]
