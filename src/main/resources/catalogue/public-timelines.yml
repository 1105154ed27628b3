topic: Local and public timelines
for: feature
when:
  - local|federated|public|global|world|remote|instance|community timeline|feed|tl
  - timeline|feed|tl of|from ... another|other|remote instance|server|domain
  - browse|view|explore|preview ... other|another|remote instance|server|domain
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [project|gantt|rss|video|hide|filter|exclude|language]
concerns:
  - id: place
    point: where-started
    impact: high
    subject: Where a public timeline is reached
    answered: [tab|column|menu|sidebar]
    gap: It doesn't say where a public timeline is reached.
    question: "Where does this timeline go: its own main tab, or inside Explore or Search?"
    why: Main tabs are few, and newcomers are confused by several feeds.
    options:
      - text: From a switcher on the home timeline
        recommended: it is close without taking a tab
        statement: The public timeline is reached from a switcher on the home timeline.
        scenarios:
          - The app is open | The person looks for it | It is one tap from Home
      - text: From a main tab of its own
        statement: The public timeline is reached from a main tab of its own.
        scenarios:
          - The app is open | The person looks for it | It has its own tab
      - text: From inside Explore
        statement: The public timeline is reached from inside Explore.
        scenarios:
          - The app is open | The person looks for it | It is under Explore
    fires: [Show the local timeline]
    quiet: [Show the public timeline of the project]

  - id: contents
    impact: high
    subject: Whose posts a public timeline holds
    answered: [local|federated|remote|another|other]
    gap: It doesn't say whose posts a public timeline holds.
    question: "Whose posts does it show: this server's people, or everyone the server knows of?"
    why: The wider one is fast and unmoderated.
    options:
      - text: This server's posts, with a switch for all known ones
        recommended: it starts with what is moderated
        statement: The public timeline holds this server's posts, with a switch for all known ones.
        scenarios:
          - A post arrives from another server | The timeline is read | It shows after switching
      - text: All known public posts
        statement: The public timeline holds all known public posts.
        scenarios:
          - A post arrives from another server | The timeline is read | It is shown
    fires: [Bring back the public timeline]
    quiet: [Show the public timeline of the project]

  - id: kinds
    impact: high
    subject: Which kinds of post a public timeline leaves out
    answered: [reply|boost|reblog|repost|retweet|retoot|re-blog|bot]
    gap: It doesn't say which kinds of post a public timeline leaves out.
    question: Does it include replies, reposts and bots, or only original posts?
    why: They can drown out everything else.
    options:
      - text: Original posts only
        recommended: each item makes sense alone
        statement: A public timeline shows original posts only.
        scenarios:
          - Someone posts a public reply | The timeline is read | The reply isn't there
      - text: All public posts
        statement: A public timeline shows all public posts.
        scenarios:
          - Someone posts a public reply | The timeline is read | The reply is there
    fires: [Show the local timeline]
    quiet: [Show the public timeline of the project]

  - id: guests
    impact: high
    subject: Whether a public timeline needs signing in
    unless: [phone|android|ios|mobile|app]
    answered: [logged|signed|anonymous|guest|visitor]
    gap: It doesn't say whether a public timeline needs signing in.
    question: Can people who aren't signed in see it?
    why: It shows off the community, and exposes it to scrapers.
    options:
      - text: Shown only if the server's admin allows it
        recommended: communities differ
        statement: Without signing in, the public timeline is shown only if the server's admin allows it.
        scenarios:
          - A visitor isn't signed in | They open it | It follows the admin's choice
      - text: Always shown
        statement: Without signing in, the public timeline is always shown.
        scenarios:
          - A visitor isn't signed in | They open it | They see it
    fires: [Show the local timeline]
    quiet: [Show the public timeline of the project]
