topic: Reposting
for: feature
when: [boost|reblog|repost|retweet|retoot|re-blog|unboost]
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless:
  - performance|library|cmake|speed|sales|hide|filter|mute|exclude|disable|quote|comment|duplicate|notification|notif|count|counter|confirm*|accident*|icon|button|colour|color|animation
  - who boost|reblog|repost|retweet|retoot|re-blog
  - number of boost|reblog|repost|retweet|retoot|re-blog
concerns:
  - id: audience
    impact: high
    subject: Who sees a repost
    answered: [followers-only|unlisted|visibility|public]
    gap: It doesn't say who sees a repost.
    question: "Who sees a repost: everyone, or an audience that the reposter picks?"
    why: It must never reach further than the author allowed.
    options:
      - text: An audience that the reposter picks, no wider than the original's
        recommended: both people keep control
        statement: A repost is seen by an audience that the reposter picks, no wider than the original's.
        scenarios:
          - A public post is reposted | The reposter confirms | They can limit it to followers
      - text: Everyone who can see the original
        statement: A repost is seen by everyone who can see the original.
        scenarios:
          - A public post is reposted | The reposter confirms | It is public
    fires: [Let me boost a post again]
    quiet: [Boost the performance of the feed]

  - id: restricted
    impact: high
    subject: Whether restricted posts can be reposted
    answered: [private|own]
    gap: It doesn't say whether restricted posts can be reposted.
    question: Can a followers-only post be reposted?
    why: It would reach people whom the author never approved.
    options:
      - text: Only by its author, to their own followers
        recommended: the audience never grows
        statement: A followers-only post can be reposted only by its author, to their own followers.
        scenarios:
          - A follower sees such a post | They try to repost it | They can't
      - text: By nobody
        statement: A followers-only post can be reposted by nobody.
        scenarios:
          - A follower sees such a post | They try to repost it | Nobody can, not even the author
    fires: [Let me boost a post to my followers only]
    quiet: [Boost the performance of the feed]

  - id: again
    impact: high
    subject: Whether a repost shows a post that was already seen
    answered: [already|duplicate]
    gap: It doesn't say whether a repost shows a post that was already seen.
    question: If a follower has already seen the post, does the repost put it in their timeline again?
    why: Popular posts would come round again and again.
    options:
      - text: It appears again only after several hours
        recommended: timelines stay varied
        statement: A repost of something already in a timeline appears again only after several hours.
        scenarios:
          - A follower saw the post an hour ago | It is reposted | It is not repeated
      - text: It always appears again
        statement: A repost of something already in a timeline always appears again.
        scenarios:
          - A follower saw the post an hour ago | It is reposted | It is shown again
    fires: [Let me boost a post to my followers only]
    quiet: [Boost the performance of the feed]
