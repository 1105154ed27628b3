topic: Embedding posts and offering feeds
for: feature
in: [brief, app]
when:
  - embed|oembed ... post|toot|=statuses|tweet|timeline|feed|tl|profile
  - embeddable|post|toot|=statuses|tweet embed|widget|timeline|feed|tl
  - rss|atom
needs: [toot|timeline|follower|=instance|federat*|hashtag|=posts|=statuses]
unless: [blog|reader|import|video]
concerns:
  - id: contents
    impact: high
    subject: Which posts appear outside the app
    answered: [reply|boost|reblog|repost|retweet|retoot|re-blog|unlisted]
    gap: It doesn't say which posts appear outside the app.
    question: "Which posts are included: public originals only, or also replies, reposts and unlisted ones?"
    why: Anyone can read them there, with no sign-in.
    options:
      - text: Public original posts only
        recommended: nothing gets a wider audience than meant
        statement: Outside the app, people get public original posts only.
        scenarios:
          - An account posts an unlisted reply | The feed or embed is read | It isn't there
      - text: Everything visible on the public profile
        statement: Outside the app, people get everything visible on the public profile.
        scenarios:
          - An account posts an unlisted reply | The feed or embed is read | It is there
    fires: [An RSS feed of my toots]
    quiet: [An RSS feed of blog posts]

  - id: warnings
    impact: high
    subject: How warnings carry over outside the app
    answered: [content-warning|cw|=cws|spoiler|sensitive]
    gap: It doesn't say how warnings carry over outside the app.
    question: How do posts with a content warning or sensitive media appear there?
    why: Other sites and readers have no such cover.
    options:
      - text: The warning, with the rest behind a click
        recommended: the author's care holds
        statement: Outside the app, a post with a warning shows the warning, with the rest behind a click.
        scenarios:
          - A post has a warning | It is read outside | The warning comes first
      - text: Its full content under the warning
        statement: Outside the app, a post with a warning shows its full content under the warning.
        scenarios:
          - A post has a warning | It is read outside | All is visible
    fires: [An RSS feed of my toots]
    quiet: [An RSS feed of blog posts]

  - id: consent
    impact: high
    subject: Whether authors can keep posts off other sites
    answered: [opt-in|opt-out|disable]
    gap: It doesn't say whether authors can keep posts off other sites.
    question: Can authors turn this off for their own posts?
    why: Readers there can't be seen or blocked.
    options:
      - text: On for public posts, and the author can turn it off
        recommended: they keep control
        statement: Showing an author's posts outside the app is on for public posts, and the author can turn it off.
        scenarios:
          - An author objects | They open their settings | They can turn it off
      - text: Always possible for public posts
        statement: Showing an author's posts outside the app is always possible for public posts.
        scenarios:
          - An author objects | They open their settings | There is no setting
    fires: [An RSS feed of my toots]
    quiet: [An RSS feed of blog posts]
