topic: Loading new posts
for: feature
in: [brief, app]
when:
  - refresh|reload|auto-refresh|auto-update|stream|pause|freeze ... timeline|feed|tl|column
  - timeline|feed|tl & refresh|auto-refresh|live-update|streaming|real-time
  - pull to refresh
  - infinite|endless scroll & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
  - slow mode & timeline|feed|tl
  - load more|new|missing post|toot|=statuses|tweet
  - infinite|endless scroll
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [rss|token|project]
concerns:
  - id: insert
    impact: high
    subject: How new posts enter the timeline
    answered: [button|banner|manual*|pull]
    gap: It doesn't say how new posts enter the timeline.
    question: Do new posts slide in by themselves, or wait behind a "new posts" button?
    why: Moving content makes people tap the wrong thing.
    options:
      - text: They appear at once at the very top, and otherwise wait behind a button
        recommended: it is live without jumping
        statement: New posts appear at once at the very top, and otherwise wait behind a button.
        scenarios:
          - Someone is reading the timeline | New posts arrive | Nothing moves under them
      - text: They always wait until asked for
        statement: New posts always wait until asked for.
        scenarios:
          - Someone is reading the timeline | New posts arrive | They appear only on request
    fires: [Refresh the timeline automatically]
    quiet: [Refresh the rss feed]

  - id: landing
    point: scroll-position.arriving
    impact: high
    subject: Where a refresh leaves the reader
    answered: [position|top]
    gap: It doesn't say where a refresh leaves the reader.
    question: After a refresh, is the person at the newest post or still where they were?
    why: Some read upwards through everything; others want only the latest.
    options:
      - text: Where they were, with the new posts above
        recommended: nothing is skipped
        statement: After a refresh the reader is where they were, with the new posts above.
        scenarios:
          - Fifty posts are new | The person refreshes | They haven't moved
      - text: At the newest post
        statement: After a refresh the reader is at the newest post.
        scenarios:
          - Fifty posts are new | The person refreshes | They are at the top
    fires: [Refresh the timeline automatically]
    quiet: [Refresh the rss feed]

  - id: which
    impact: high
    subject: Which timelines a loading choice covers
    answered: [per-column|each|home|local|federated]
    gap: It doesn't say which timelines a loading choice covers.
    question: Does it apply to all timelines alike, or is it set for each?
    why: A public timeline moves far faster than a home one.
    options:
      - text: Once for all timelines
        recommended: it is one simple setting
        statement: How posts load is set once for all timelines.
        scenarios:
          - A person changes it | They open another timeline | It behaves the same
      - text: For each timeline
        statement: How posts load is set for each timeline.
        scenarios:
          - A person changes it | They open another timeline | That one is unchanged
    fires: [Refresh the timeline automatically]
    quiet: [Refresh the rss feed]
