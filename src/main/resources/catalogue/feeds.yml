topic: Feeds and following
in: [brief]
noun: post
when:
  - news|activity|home|social|personal* feed
  - newsfeed|home-timeline
  - follow|unfollow ... user|people|author|creator|account|friend|hashtag|topic|artist|each-other|member
  - =followers
  - feed of ... post|update|activity
unless:
  - rss|atom|data|price feed
  - =following|=follows
  - follow up
  - follow ... instruction|guide|step|convention
  - toot|boost|reblog|repost|retweet|retoot|re-blog|hashtag|instance|hide|mute|approve|remove|sort|position|request
concerns:
  - id: order
    impact: high
    subject: The order of the feed
    when: [feed|newsfeed|home-timeline]
    unless: [in|from|on|to ... feed]
    answered: [chronolog*|newest|latest|recent|rank*|popular*|relevan*|algorithm*|sort|order]
    gap: It doesn't say what comes first in the feed.
    question: What comes first in the feed?
    why: The order decides what gets seen at all.
    options:
      - text: The newest
        recommended: it is predictable, and nothing gets buried
        statement: The feed lists the newest entries first.
        scenarios:
          - An older entry is more popular than a new one | <A user> opens the feed | The new one is first
      - text: What has drawn the most reactions lately
        statement: The feed lists first the entries with the most reactions in the past day.
        scenarios:
          - An older entry has more reactions today than a new one | <A user> opens the feed | The older one is first
    fires: [Add an activity feed]
    quiet: [A chronological home feed, Feed the cat]

  - id: sources
    impact: high
    subject: Whose activity is in the feed
    when: [feed|newsfeed|home-timeline]
    unless: [in|from|on|to ... feed]
    answered: [follow|friend|everyone|team|subscri*|own]
    gap: It doesn't say whose activity appears in the feed.
    question: Whose activity appears in someone's feed?
    why: A narrow feed starts out empty; a wide one fills with things they don't care about.
    options:
      - text: People and things they have chosen to follow
        recommended: they control what they see
        statement: A person's feed holds only activity from what they follow.
        scenarios:
          - <A user> does not follow someone | That person posts | It is not in the feed
      - text: Everything they are allowed to see
        statement: A person's feed holds all activity that they are allowed to see.
        scenarios:
          - <A user> does not follow someone | That person posts publicly | It is in the feed
    fires: [Add an activity feed]
    quiet: [A news feed of my friends]

  - id: effect
    impact: high
    subject: What following does
    when: [follow]
    unless: [unfollow]
    answered: [feed|timeline|notif*|alert|email]
    gap: It doesn't say what someone gets by following.
    question: What does someone get when they follow?
    why: An alert for every post soon annoys; a feed has to be visited.
    options:
      - text: New posts appear in their feed
        recommended: they keep up without being interrupted
        statement: New posts from what a person follows appear in their feed, with no alert.
        scenarios:
          - <A user> follows an author | The author posts | It is in their feed and no alert is sent
      - text: They also get an alert for each new post
        statement: A follower gets an alert for each new post, and sees it in their feed.
        scenarios:
          - <A user> follows an author | The author posts | They get an alert
    fires: [Let readers follow authors]
    quiet: [Follow a topic to get notified, The following users are affected]

  - id: approval
    impact: high
    subject: Approving followers
    when: [follow ... user|people|account|friend|each-other|member]
    answered: [approv*|request|private|public|accept*]
    gap: It doesn't say whether a person must approve their followers.
    question: Can anyone follow a person, or must that person agree?
    why: Not everyone wants strangers keeping track of them.
    options:
      - text: Anyone, unless the person chooses to approve followers
        recommended: it is easy by default and safe for those who need it
        statement: Anyone can follow a person, unless that person has chosen to approve each follower.
        scenarios:
          - A person approves their followers | Someone asks to follow | They are not a follower until approved
      - text: They must always agree
        statement: Following a person always needs that person's approval.
        scenarios:
          - A person has changed no settings | Someone asks to follow | They are not a follower until approved
    fires: [Let members follow other people]
    quiet: [Follow public accounts]
