topic: Keeping posts from search engines and visitors
for: feature
in: [brief, app]
when:
  - noindex|no-index
  - search-engine & opt-out|hide|block|prevent|index*|stop
  - hide|restrict|private & profile|post|toot|=statuses|tweet & logged-out|anonymous|visitors|not-logged|unauthenticated
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|profile
unless: [seo|rank|product|shop]
concerns:
  - id: strength
    impact: high
    subject: How firmly outsiders are kept out
    answered: [robots|noindex|sign-in|logged]
    gap: It doesn't say how firmly outsiders are kept out.
    question: Is it enough to ask search engines to stay away, or must people sign in to see anything?
    why: A request is honoured only by polite crawlers.
    options:
      - text: Asking search engines not to index, and saying so plainly
        recommended: links still work
        statement: Outsiders are kept out by asking search engines not to index, and saying so plainly.
        scenarios:
          - The option is on | A visitor opens the profile | They can read it
      - text: Requiring sign-in
        statement: Outsiders are kept out by requiring sign-in.
        scenarios:
          - The option is on | A visitor opens the profile | They are asked to sign in
    fires: [Opt out of search engine indexing for my profile]
    quiet: [Help search engines index and rank the shop profile]

  - id: extent
    impact: high
    subject: Which pages are kept from outsiders
    answered: [all|every]
    gap: It doesn't say which pages are kept from outsiders.
    question: Does it cover only the profile, or also each post and replies shown on other people's pages?
    why: The same words appear on many pages.
    options:
      - text: The profile and every page of their own posts
        recommended: others' pages stay theirs
        statement: The protection from outsiders covers the profile and every page of their own posts.
        scenarios:
          - The person replied to someone | That thread is crawled | The reply can be indexed there
      - text: Every page where their words appear
        statement: The protection from outsiders covers every page where their words appear.
        scenarios:
          - The person replied to someone | That thread is crawled | The reply is left out
    fires: [Opt out of search engine indexing for my profile]
    quiet: [Help search engines index and rank the shop profile]

  - id: default
    point: setting-default
    impact: high
    subject: Whether accounts start hidden from outsiders
    answered: [default|admin*]
    gap: It doesn't say whether accounts start hidden from outsiders.
    question: Is it off until a person turns it on, or can the admin make it the default?
    why: Most people never open that setting.
    options:
      - text: It follows the admin's default
        recommended: communities differ
        statement: For someone who never chose, the protection follows the admin's default.
        scenarios:
          - An account is new | It is crawled | The server's default applies
      - text: It is off
        statement: For someone who never chose, the protection is off.
        scenarios:
          - An account is new | It is crawled | It can be indexed
    fires: [Opt out of search engine indexing for my profile]
    quiet: [Help search engines index and rank the shop profile]
