topic: Bringing in posts from other servers
for: feature
in: [brief, app]
when:
  - relay & instance|server|domain|timeline|feed|tl|federat*
  - subscribe|follow ... whole|entire|another =instance
needs: [=instance|=instances|federat*|fediverse]
unless: [smtp|email|graphql]
concerns:
  - id: who
    impact: high
    subject: Who brings in another server's posts
    answered: [admin*|per-user]
    gap: It doesn't say who brings in another server's posts.
    question: Is this set up by an admin for the whole server, or by each person for themselves?
    why: It multiplies what the server must store and moderate.
    options:
      - text: An admin, for the whole server
        recommended: whoever pays for storage decides
        statement: Posts from other servers are brought in by an admin, for the whole server.
        scenarios:
          - A member wants more posts | They look for the control | They must ask an admin
      - text: Each person, for themselves
        statement: Posts from other servers are brought in by each person, for themselves.
        scenarios:
          - A member wants more posts | They look for the control | They can subscribe
    fires: [Subscribe my instance to a relay]
    quiet: [Use an smtp relay for the instance]

  - id: direction
    impact: high
    subject: Whether this server's posts are passed on too
    answered: [both|one-way|receive-only]
    gap: It doesn't say whether this server's posts are passed on too.
    question: Are this server's public posts sent out the same way, or does it only receive?
    why: Members may not expect the wider audience.
    options:
      - text: It receives, and passes on its own public posts
        recommended: everyone contributes
        statement: Through this link the server receives, and passes on its own public posts.
        scenarios:
          - A member posts publicly | The link is active | The post is passed on
      - text: It only receives
        statement: Through this link the server only receives.
        scenarios:
          - A member posts publicly | The link is active | It isn't passed on
    fires: [Subscribe my instance to a relay]
    quiet: [Use an smtp relay for the instance]

  - id: kept
    impact: high
    subject: How long brought-in posts are kept
    answered: [<number> <time-unit>, retention]
    gap: It doesn't say how long brought-in posts are kept.
    question: How long are posts kept that nobody here has interacted with?
    why: They soon outweigh everything else in storage.
    options:
      - text: For 30 days
        recommended: storage stays bounded
        statement: Brought-in posts that nobody touched are kept for 30 days.
        scenarios:
          - One is two months old | It is looked for | It is gone
      - text: For good
        statement: Brought-in posts that nobody touched are kept for good.
        scenarios:
          - One is two months old | It is looked for | It is there
    fires: [Subscribe my instance to a relay]
    quiet: [Use an smtp relay for the instance]
