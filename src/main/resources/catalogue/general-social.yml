topic: A change to a social network
kind: fallback
for: feature
when: [toot|timeline|feed|tl|follower|=posts|=post|=instance|=instances|federat*|=statuses]
needs:
  - toot|follower|federat*|fediverse|boost|reblog|repost|retweet|retoot|re-blog|hashtag|home-timeline|local-timeline|my-timeline
unless: [project|gantt|rss|video|class|profiler]
concerns:
  - id: places
    impact: high
    subject: Which views the change applies to
    when: [show|display|hide|highlight|indicat*|collapse|filter|mark]
    unless: [admin*|=instance|federat*]
    answered: [everywhere|home|profile]
    gap: It doesn't say which views the change applies to.
    question: Does this apply only in the home timeline, or also in public timelines, profiles and notifications?
    why: The same post is shown in many places.
    options:
      - text: Wherever a post is shown
        recommended: it is consistent
        statement: <ask> applies wherever a post is shown.
        scenarios:
          - A post is shown on a profile | A person reads it there | It applies there
      - text: In the home timeline only
        statement: <ask> applies in the home timeline only.
        scenarios:
          - A post is shown on a profile | A person reads it there | It doesn't apply there
    fires: ["Option to show toots in rainbow frames, as a new type of post\n\nIt would be nice to have."]
    quiet: ["Rainbow frames for the project timeline\n\nIt would be nice to have."]

  - id: chooser
    point: setting-reach
    impact: high
    subject: Who turns the change on
    when: [option|setting|toggle|disable|enable|optional*|configur*|custom*|default]
    answered: [admin*|per-user|preference]
    gap: It doesn't say who turns the change on.
    question: "Who decides on <ask>: each person for their own account, or the admin for the whole server?"
    why: One is a preference and the other a policy.
    options:
      - text: Each person for their own account
        recommended: tastes differ
        statement: <ask> is turned on by each person for their own account.
        scenarios:
          - A member wants it | They open their settings | They can turn it on
      - text: The admin for the whole server
        statement: <ask> is turned on by the admin for the whole server.
        scenarios:
          - A member wants it | They open their settings | They have no such setting
      - text: Nobody; it is always on
        statement: <ask> is turned on by nobody; it is always on.
        scenarios:
          - A member wants it | They open their settings | It is already on
    fires: ["Option to show toots in rainbow frames, as a new type of post\n\nIt would be nice to have."]
    quiet: ["Rainbow frames for the project timeline\n\nIt would be nice to have."]
