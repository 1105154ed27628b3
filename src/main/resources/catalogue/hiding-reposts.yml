topic: Hiding reposts and replies
for: feature
when:
  - hide|filter|disable|mute|exclude|turn-off|toggle|without|remove ... boost|reblog|repost|retweet|retoot|re-blog|=replies
  - duplicate|repeated|same ... boost|reblog|repost|retweet|retoot|re-blog
  - boost|reblog|repost|retweet|retoot|re-blog & again-and-again|multiple-times|deduplicate|group
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|profile
unless: [performance|library|cmake|notification|notif|button|count]
concerns:
  - id: places
    point: mechanics-hiding.elsewhere
    impact: high
    subject: Where hidden reposts or replies are left out
    answered: [home|everywhere|list]
    gap: It doesn't say where hidden reposts or replies are left out.
    question: Are they hidden only in the home timeline, or also in lists and on profiles?
    why: People may still want them when they go looking.
    options:
      - text: The home timeline and lists
        recommended: they stay reachable on purpose
        statement: Hidden reposts or replies are left out of the home timeline and lists.
        scenarios:
          - An account's reposts are hidden | The person opens its profile | They are still shown there
      - text: Every timeline and profile
        statement: Hidden reposts or replies are left out of every timeline and profile.
        scenarios:
          - An account's reposts are hidden | The person opens its profile | They are not shown
    fires: [Hide boosts in my timeline]
    quiet: [Remove the boost library]

  - id: trace
    point: mechanics-hiding.trace
    impact: high
    subject: What is left of a hidden repost or reply
    answered: [collaps*|placeholder|completely]
    gap: It doesn't say what is left of a hidden repost or reply.
    question: Does a hidden one vanish completely, or leave a collapsed line that can be opened?
    why: A placeholder is still clutter, but shows what is being missed.
    options:
      - text: It vanishes completely
        recommended: the point is less clutter
        statement: A hidden repost or reply leaves nothing.
        scenarios:
          - One is hidden | The timeline is read | There is no sign of it
      - text: It leaves a collapsed line
        statement: A hidden repost or reply leaves a collapsed line.
        scenarios:
          - One is hidden | The timeline is read | It can be opened
    fires: [Hide boosts in my timeline]
    quiet: [Remove the boost library]

  - id: apps
    impact: high
    subject: Whether hiding reposts or replies holds in every app
    answered: [server-side|client-side|api]
    gap: It doesn't say whether hiding reposts or replies holds in every app.
    question: Does the choice hold in every app the person uses, or only where it was made?
    why: The first must be done by the server.
    options:
      - text: With the account, for every app
        recommended: it is set once
        statement: The choice to hide them is kept with the account, for every app.
        scenarios:
          - It was made on the web | The person opens a phone app | They are hidden there too
      - text: On that device only
        statement: The choice to hide them is kept on that device only.
        scenarios:
          - It was made on the web | The person opens a phone app | They are shown
    fires: [Hide boosts in my timeline]
    quiet: [Remove the boost library]
