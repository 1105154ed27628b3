topic: Searching posts and accounts
for: feature
in: [brief, app]
when:
  - search ... post|toot|=statuses|tweet|favourite|favorite|fav|fave|bookmark|timeline|feed|tl|user|account|people|person|someone|profile
  - full-text|fulltext|post|toot|=statuses|tweet|account search
  - search operator|result|bar|box|history|filter
needs:
  - toot|timeline|feed|tl|follower|=instance|federat*|=statuses|hashtag|=posts|boost|reblog|repost|retweet|retoot|re-blog
unless: [blog|engine|emoji|gif]
concerns:
  - id: reach
    impact: high
    subject: Which posts a search can find
    unless: [user|account|people|person|someone|history]
    answered: [own|my|all-public|opt-in]
    gap: It doesn't say which posts a search can find.
    question: "Which posts can be found: the person's own and those they interacted with, or anyone's?"
    why: Open search lets people hunt for targets.
    options:
      - text: Their own and saved posts, and those of authors who opted in
        recommended: being found is a choice
        statement: A search finds their own and saved posts, and those of authors who opted in.
        scenarios:
          - A stranger's public post matches | The person searches | It is found only if its author opted in
      - text: Only their own and saved posts
        statement: A search finds only their own and saved posts.
        scenarios:
          - A stranger's public post matches | The person searches | It isn't found
      - text: Every public post
        statement: A search finds every public post.
        scenarios:
          - A stranger's public post matches | The person searches | It is found
    fires: [Full-text search of toots]
    quiet: [Search the blog posts]

  - id: remote
    impact: high
    subject: Whether a search asks other servers
    answered: [remote|federat*|local]
    gap: It doesn't say whether a search asks other servers.
    question: Does it search only what this server already has, or ask other servers too?
    why: A small server knows little, but asking others is slow and reveals the query.
    options:
      - text: What this server has, plus any exact address that is pasted
        recommended: it is fast and private
        statement: A search covers what this server has, plus any exact address that is pasted.
        scenarios:
          - A match exists only on another server | The person searches | It is found only by its address
      - text: Other servers too
        statement: A search covers other servers too.
        scenarios:
          - A match exists only on another server | The person searches | It is found
    fires: [Full-text search of toots]
    quiet: [Search the blog posts]

  - id: narrowing
    impact: high
    subject: How search results are narrowed
    answered: [operator|filter|from]
    gap: It doesn't say how search results are narrowed.
    question: How do people narrow the results, say by author, date or media?
    why: Typed operators are powerful but hidden.
    options:
      - text: With visible filters, which can also be typed
        recommended: everyone can find them
        statement: Search results are narrowed with visible filters, which can also be typed.
        scenarios:
          - There are hundreds | The person wants one author's | They pick the author
      - text: "Only by kind: posts, accounts or hashtags"
        statement: "Search results are narrowed only by kind: posts, accounts or hashtags."
        scenarios:
          - There are hundreds | The person wants one author's | They can't
    fires: [Full-text search of toots]
    quiet: [Search the blog posts]
