topic: Copying and sharing a post's link
for: feature
in: [brief, app]
when:
  - copy|share ... link|url & post|toot|=statuses|tweet|profile
  - share button|option|menu & post|toot|=statuses|tweet|profile
  - permalink & post|toot|=statuses|tweet
  - open ... original page|post|toot|=statuses|tweet
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [blog|scheme]
concerns:
  - id: address
    impact: high
    subject: Which address a post's link uses
    answered: [original|canonical|local]
    gap: It doesn't say which address a post's link uses.
    question: For something from another server, is the link to the original or to this server's copy?
    why: The copy may be incomplete or need signing in.
    options:
      - text: The original, on its author's server
        recommended: it works for anyone
        statement: The link leads to the original, on its author's server.
        scenarios:
          - A post is from another server | Its link is copied | It is that server's address
      - text: This server's copy
        statement: The link leads to this server's copy.
        scenarios:
          - A post is from another server | Its link is copied | It is this server's address
    fires: [Copy the link to a toot]
    quiet: [Copy the link to a blog post]

  - id: restricted
    impact: high
    unless: [profile]
    subject: Whether restricted posts offer a link
    answered: [private|public]
    gap: It doesn't say whether restricted posts offer a link.
    question: Is it offered for followers-only posts and direct messages, which others can't open?
    why: The recipient gets a dead link.
    options:
      - text: Offered, with a note on who can open it
        recommended: it still serves the person themselves
        statement: For a restricted post, the link is offered, with a note on who can open it.
        scenarios:
          - A post is for followers only | Its menu is opened | The note is shown
      - text: Not offered
        statement: For a restricted post, the link is not offered.
        scenarios:
          - A post is for followers only | Its menu is opened | It is absent
    fires: [Copy the link to a toot]
    quiet: [Copy the link to a blog post]
