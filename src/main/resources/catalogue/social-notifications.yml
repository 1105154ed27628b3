topic: Notifications about posts and followers
for: feature
in: [brief, app]
when:
  - notification|notif|notify & boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|=mention|=mentions|follower|=follows|=likes|toot|=posts
  - notification|notif column|tab|filter
  - group|filter|clear|dismiss|collapse|merge ... notification|notif & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
  - bell & profile|account
  - filter ... notification|notif
  - notification|notif ... by type
  - dismiss|clear|select ... notification|notif
  - notification|notif =grouping|=bundling
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|favourite|favorite|fav|fave|boost|reblog|repost|retweet|retoot|re-blog|mention
unless: [sound|vibrat*|email|blog|=led, unread|marker]
concerns:
  - id: bundle
    impact: high
    subject: Which notifications are bundled
    when: [group|collapse|merge|bundle|stack|combine]
    answered: [mention]
    gap: It doesn't say which notifications are bundled.
    question: "Which are bundled together: likes and reposts of one post, or mentions as well?"
    why: A bundled mention is easily overlooked.
    options:
      - text: By post and kind, with mentions kept apart
        recommended: what needs an answer stands out
        statement: Notifications are bundled by post and kind, with mentions kept apart.
        scenarios:
          - A post gets ten likes and two replies | The list is opened | There are three entries
      - text: By post, whatever the kind
        statement: Notifications are bundled by post, whatever the kind.
        scenarios:
          - A post gets ten likes and two replies | The list is opened | There is one entry
    fires: [Group notifications about boosts of a post]
    quiet: [Email a notification about new blog posts]

  - id: bump
    impact: high
    subject: What new activity does to a bundle
    when: [group|collapse|merge|bundle|stack|combine]
    answered: [bump|top]
    gap: It doesn't say what new activity does to a bundle.
    question: When another one joins a bundle that was already seen, does it move to the top and alert again?
    why: A popular post would keep interrupting.
    options:
      - text: It moves it to the top without a sound
        recommended: it is current but quiet
        statement: New activity on a seen bundle moves it to the top without a sound.
        scenarios:
          - A bundle was seen | Another like arrives | It is on top, silently
      - text: It starts a new bundle and alerts
        statement: New activity on a seen bundle starts a new bundle and alerts.
        scenarios:
          - A bundle was seen | Another like arrives | There is a new entry
    fires: [Group notifications about boosts of a post]
    quiet: [Email a notification about new blog posts]

  - id: push
    impact: high
    subject: Whether a notification choice covers push alerts
    answered: [push|desktop|in-app]
    gap: It doesn't say whether a notification choice covers push alerts.
    question: Does this affect the list inside the app, push alerts, or both?
    why: People often want a full list and few interruptions.
    options:
      - text: The list and push alerts separately
        recommended: each can be tuned
        statement: The choice about notifications applies to the list and push alerts separately.
        scenarios:
          - The person changes it for the list | Something happens | Push alerts are unchanged
      - text: The list and push alerts together
        statement: The choice about notifications applies to the list and push alerts together.
        scenarios:
          - The person changes it for the list | Something happens | Push alerts follow it
    fires: [Group notifications about boosts of a post]
    quiet: [Email a notification about new blog posts]

  - id: whom
    point: setting-reach
    impact: high
    subject: Whose activity a notification choice covers
    unless: [group|collapse|merge|bundle|stack|combine|clear|dismiss]
    answered: [specific|certain|particular|per-account|per-user|everyone]
    gap: It doesn't say whose activity a notification choice covers.
    question: Does it apply to everyone's activity alike, or can it be set for particular accounts?
    why: A few accounts matter far more than the rest.
    options:
      - text: For each kind, with exceptions on an account's profile
        recommended: it is both broad and precise
        statement: The choice about notifications is made for each kind, with exceptions on an account's profile.
        scenarios:
          - One account matters most | The person opens its profile | They can set it there
      - text: For each kind only
        statement: The choice about notifications is made for each kind only.
        scenarios:
          - One account matters most | The person opens its profile | There is no such setting
    fires: [Turn off notifications for boosts of my posts]
    quiet: [Email a notification about new blog posts]

  - id: posts
    impact: high
    subject: Which of an account's posts notify
    when: [when|whenever ... post|toot|=statuses|tweet, new post|toot|=statuses|tweet, bell]
    answered: [reply|boost|reblog|repost|retweet|retoot|re-blog]
    gap: It doesn't say which of an account's posts notify.
    question: "Which of their posts notify: only new ones, or replies and reposts too?"
    why: A chatty account would alert all day.
    options:
      - text: New posts only
        recommended: it stays rare enough to matter
        statement: A subscribed account notifies for new posts only.
        scenarios:
          - An account is subscribed to | It replies to someone | No notification is sent
      - text: Posts, replies and reposts
        statement: A subscribed account notifies for posts, replies and reposts.
        scenarios:
          - An account is subscribed to | It replies to someone | A notification is sent
    fires: [Notify me when an account I follow posts]
    quiet: [Email a notification about new blog posts]

  - id: cleared
    impact: high
    subject: Whether cleared notifications are gone
    when: [clear|dismiss|delete|remove]
    answered: [permanent*|mark]
    gap: It doesn't say whether cleared notifications are gone.
    question: Are cleared notifications deleted for good on every device, or only marked as seen?
    why: A mention that is cleared may never be found again.
    options:
      - text: Marked as seen on every device, and still listed
        recommended: nothing is lost
        statement: Cleared notifications are marked as seen on every device, and still listed.
        scenarios:
          - Notifications were cleared | The person looks for one | It can be found
      - text: Deleted after a confirmation
        statement: Cleared notifications are deleted after a confirmation.
        scenarios:
          - Notifications were cleared | The person looks for one | It is gone
    fires: [Clear notifications about boosts of a post]
    quiet: [Email a notification about new blog posts]
