topic: The order of a timeline
for: feature
in: [brief, app]
when:
  - chronological*|algorithmic & timeline|feed|tl|post|toot|=statuses|tweet|order
  - sort|order|rank|reverse ... timeline|feed|tl|=posts|=toots
  - oldest|popular|top|best first|=posts|=toots & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
  - catch-up|digest & timeline|feed|tl
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [blog|rss|project|pinned|=replies]
concerns:
  - id: default
    point: setting-default
    impact: high
    subject: Which order a timeline opens in
    answered: [default|option|toggle]
    gap: It doesn't say which order a timeline opens in.
    question: Does the new order replace the current one, or is it a choice that is remembered?
    why: People resent a timeline that reorders itself.
    options:
      - text: A choice that is remembered; the current order stays the default
        recommended: nobody is surprised
        statement: The new order of the timeline is a choice that is remembered; the current order stays the default.
        scenarios:
          - A person has never chosen | They open the timeline | It is in the current order
      - text: The default, with a way back
        statement: The new order of the timeline is the default, with a way back.
        scenarios:
          - A person has never chosen | They open the timeline | It is in the new order
    fires: [Sort my timeline by popularity]
    quiet: [Sort the rss feed]

  - id: places
    impact: high
    subject: Which timelines can be reordered
    answered: [home|profile|hashtag|list]
    gap: It doesn't say which timelines can be reordered.
    question: "Which timelines get it: home only, or lists, hashtags and profiles too?"
    why: Each is assembled differently.
    options:
      - text: The home timeline and lists
        recommended: that is where people read most
        statement: The order can be chosen for the home timeline and lists.
        scenarios:
          - A profile is open | The person looks for the order | It isn't offered there
      - text: Every timeline
        statement: The order can be chosen for every timeline.
        scenarios:
          - A profile is open | The person looks for the order | It is offered
    fires: [Sort my timeline by popularity]
    quiet: [Sort the rss feed]

  - id: measure
    impact: high
    subject: What makes a post rank higher
    when: [popular*|top|best|algorithm*|rank|catch-up|digest]
    answered: [favourite|favorite|fav|fave|boost|reblog|repost|retweet|retoot|re-blog|likes]
    gap: It doesn't say what makes a post rank higher.
    question: What makes a post rank higher, and over what period?
    why: Raw totals always favour old posts and big accounts.
    options:
      - text: Likes and reposts over the last day
        recommended: it stays fresh
        statement: Posts are ranked by likes and reposts over the last day.
        scenarios:
          - An old and a new post are both popular | The timeline is opened | The new one is higher
      - text: Likes and reposts of all time
        statement: Posts are ranked by likes and reposts of all time.
        scenarios:
          - An old and a new post are both popular | The timeline is opened | The higher total is first
    fires: [Sort my timeline by popularity]
    quiet: [Sort the rss feed]
