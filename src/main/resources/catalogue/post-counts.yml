topic: Counts of likes, reposts and followers
for: feature
when:
  - favourite|favorite|fav|fave|=like|=likes|boost|reblog|repost|retweet|retoot|re-blog|reply|follower =count|=counts|counter|number
  - number|=count of ... favourite|favorite|fav|fave|=likes|boost|reblog|repost|retweet|retoot|re-blog|=replies|follower
  - who favourite|favorite|fav|fave|boost|reblog|repost|retweet|retoot|re-blog|=liked
  - hide ... metrics|=numbers|=counts & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|=counts
unless: [library|survey]
concerns:
  - id: place
    point: where-shown
    impact: high
    unless: [who]
    subject: Where counts are shown or hidden
    answered: [timeline|feed|tl|detail*|everywhere]
    gap: It doesn't say where counts are shown or hidden.
    question: Does this apply in the timeline, or only once a post or profile is opened?
    why: Numbers on every post turn reading into scoring.
    options:
      - text: Everywhere that the post or profile appears
        recommended: it is consistent
        statement: The change to counts applies everywhere that the post or profile appears.
        scenarios:
          - A post is in the timeline | The person scrolls past | It applies there
      - text: Only once it is opened
        statement: The change to counts applies only once it is opened.
        scenarios:
          - A post is in the timeline | The person scrolls past | The timeline is as before
    fires: [Show the number of boosts on a post]
    quiet: [Show the number of replies to the survey]

  - id: whose
    point: setting-reach
    impact: high
    when: [hide|remove|disable|option|setting]
    subject: Whose choice it is to see counts
    answered: [reader|author|my-own]
    gap: It doesn't say whose choice it is to see counts.
    question: "Whose choice is it: the reader's for what they see, or the author's for their own posts?"
    why: One calms the reader; the other protects the author.
    options:
      - text: Each reader
        recommended: it affects nobody else
        statement: Whether counts are shown is up to each reader.
        scenarios:
          - A reader and an author disagree | The reader sees the post | The reader's setting holds
      - text: The author
        statement: Whether counts are shown is up to the author.
        scenarios:
          - A reader and an author disagree | The reader sees the post | The author's setting holds
      - text: Nobody; it is the same for all
        statement: Whether counts are shown is up to nobody; it is the same for all.
        scenarios:
          - A reader and an author disagree | The reader sees the post | There is no setting
    fires: [Hide the number of boosts on a post]
    quiet: [Show the number of replies to the survey]

  - id: remote
    impact: high
    subject: Which total a count shows
    unless: [hide|remove|disable]
    answered: [remote|federat*|origin*]
    gap: It doesn't say which total a count shows.
    question: For a post from another server, is it that server's total, or only what this one has seen?
    why: The two can differ widely.
    options:
      - text: Its own server's total, where available
        recommended: it matches what the author sees
        statement: For a post from another server, the count is its own server's total, where available.
        scenarios:
          - It has 90 likes there and 3 known here | It is shown | It shows 90
      - text: What this server has seen
        statement: For a post from another server, the count is what this server has seen.
        scenarios:
          - It has 90 likes there and 3 known here | It is shown | It shows 3
    fires: [Show the number of boosts on a post]
    quiet: [Show the number of replies to the survey]
