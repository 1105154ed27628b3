topic: Muting accounts
for: feature
in: [brief, app]
when:
  - mute|unmute|snooze|silence ... user|account|people|person|someone|follower
  - temporar*|timed mute
  - mute list|duration
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless:
  - call|microphone|admin|moderator|word|keyword|hashtag|instance|server|domain|boost|reblog|repost|retweet|retoot|re-blog
  - new account
concerns:
  - id: extent
    impact: high
    subject: What muting an account hides
    answered: [notif*|mention]
    gap: It doesn't say what muting an account hides.
    question: Besides their posts, does muting also hide their mentions of the person, and others' reposts of them?
    why: A partial mute keeps bringing them back.
    options:
      - text: Its posts wherever they appear, and its mentions unless the person opts to keep them
        recommended: one action is enough
        statement: Muting an account hides its posts wherever they appear, and its mentions unless the person opts to keep them.
        scenarios:
          - An account is muted | It mentions the person | No notification appears
      - text: Only its posts in timelines
        statement: Muting an account hides only its posts in timelines.
        scenarios:
          - An account is muted | It mentions the person | The mention is notified
    fires: [Mute an account in my timeline]
    quiet: [Mute people in a call]

  - id: length
    point: mechanics-by-hand.how-long
    impact: high
    subject: How long an account stays muted
    answered: [<number> <time-unit>, temporar*|timed|duration|expir*|permanent*]
    gap: It doesn't say how long an account stays muted.
    question: Does the mute end by itself after a chosen time?
    why: People forget whom they have muted.
    options:
      - text: Until unmuted, or for a period that they pick
        recommended: it suits a passing flood too
        statement: An account is muted until unmuted, or for a period that they pick.
        scenarios:
          - A person mutes an account | They confirm | They can pick a day
      - text: Until unmuted
        statement: An account is muted until unmuted.
        scenarios:
          - A person mutes an account | They confirm | No period is offered
    fires: [Mute an account in my timeline]
    quiet: [Mute people in a call]

  - id: missed
    impact: high
    subject: What happens to posts from the time of a mute
    answered: [backlog|missed]
    gap: It doesn't say what happens to posts from the time of a mute.
    question: When the mute ends, do the posts from that time appear?
    why: A backlog could flood the timeline.
    options:
      - text: No, they stay out of the timeline, but are on the profile
        recommended: there is no flood
        statement: When a mute ends, posts from that time stay out of the timeline, but are on the profile.
        scenarios:
          - A mute has ended | The timeline is read | Only new posts appear
      - text: Yes, they appear in their places
        statement: When a mute ends, posts from that time appear in their places.
        scenarios:
          - A mute has ended | The timeline is read | They are there
    fires: [Mute an account in my timeline]
    quiet: [Mute people in a call]
