topic: Downloading one's own posts
for: feature
in: [brief, app]
when:
  - export|download|backup|back-up|archive ... my|own|all|account ... post|toot|=statuses|tweet|data|archive
  - export =posts|=toots|=statuses|bookmark|favourite|favorite|fav|fave
  - account|data archive|takeout
needs: [toot|timeline|feed|tl|follower|=instance|=posted|fediverse|federat*]
unless: [blog]
concerns:
  - id: contents
    impact: high
    subject: What a downloaded archive holds
    answered: [media|everything]
    gap: It doesn't say what a downloaded archive holds.
    question: Besides the person's posts, does it hold media, direct messages, likes and follows?
    why: Media makes it huge, and messages hold other people's words.
    options:
      - text: Everything the person made or saved, with media
        recommended: it is a complete copy
        statement: The archive holds everything the person made or saved, with media.
        scenarios:
          - An account has posts and pictures | The archive is opened | The pictures are there
      - text: The text of their posts only
        statement: The archive holds the text of their posts only.
        scenarios:
          - An account has posts and pictures | The archive is opened | There are no pictures
    fires: [Export my toots]
    quiet: [Export my blog posts]

  - id: purpose
    point: export.format
    impact: high
    subject: What a downloaded archive is for
    answered: [json|html|csv|import]
    gap: It doesn't say what a downloaded archive is for.
    question: Is the archive for reading offline, or for loading into another server?
    why: One needs pages and the other a standard format.
    options:
      - text: Data that software can load, with a page for reading it
        recommended: it serves either use
        statement: The archive is data that software can load, with a page for reading it.
        scenarios:
          - An archive was downloaded | It is opened | Both are inside
      - text: Data only
        statement: The archive is data only.
        scenarios:
          - An archive was downloaded | It is opened | It needs a tool to read
    fires: [Export my toots]
    quiet: [Export my blog posts]

  - id: wait
    impact: high
    subject: How an archive is delivered
    answered: [email|background]
    gap: It doesn't say how an archive is delivered.
    question: Is it prepared in the background and announced when ready, and how often may it be requested?
    why: A large account takes a long time and loads the server.
    options:
      - text: Prepared in the background, at most once a week
        recommended: the server copes
        statement: An archive is prepared in the background, at most once a week.
        scenarios:
          - An account is large | An archive is requested | The person is told when it is ready
      - text: Downloaded at once, at any time
        statement: An archive is downloaded at once, at any time.
        scenarios:
          - An account is large | An archive is requested | They wait on the page
    fires: [Export my toots]
    quiet: [Export my blog posts]
