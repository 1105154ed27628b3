topic: Reading threads of replies
for: feature
in: [brief, app]
when:
  - threaded|nested|tree|indent* & =replies|view|conversation|thread
  - thread view|display
  - show|see|view|load|fetch|collapse|expand|sort ... =replies
  - parent|original post|toot|=statuses|tweet & reply
  - reply & context|indicator|in-reply-to
  - collapse|expand|unroll ... thread
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [hide ... =replies, cpu|pool|notification|notif, =replies|reply count|counter, number of =replies]
concerns:
  - id: shape
    impact: high
    subject: How replies are laid out
    answered: [nested|tree|indent*|flat|threaded]
    gap: It doesn't say how replies are laid out.
    question: Are replies indented under what they answer, or in one flat list?
    why: Deep indents don't fit a phone; flat lists hide who answers whom.
    options:
      - text: Indented a few levels, with deeper ones behind a tap
        recommended: it is clear on any screen
        statement: Replies are laid out indented a few levels, with deeper ones behind a tap.
        scenarios:
          - A reply answers another reply | The thread is opened | It sits under its parent
      - text: In one flat list by time
        statement: Replies are laid out in one flat list by time.
        scenarios:
          - A reply answers another reply | The thread is opened | It names whom it answers
    fires: [Collapse replies under a post]
    quiet: [Show the thread pool]

  - id: where
    impact: high
    subject: Where a reply's context is shown
    answered: [timeline|feed|tl|detail*|profile]
    gap: It doesn't say where a reply's context is shown.
    question: Does this apply only once a post is opened, or in the timeline as well?
    why: Context in the timeline takes room from other posts.
    options:
      - text: In full once opened, with only a "replying to" line in the timeline
        recommended: the timeline stays compact
        statement: The rest of a conversation is shown in full once opened, with only a "replying to" line in the timeline.
        scenarios:
          - A reply is in the timeline | The person scrolls past | They see that line
      - text: In the timeline too, with the parent above the reply
        statement: The rest of a conversation is shown in the timeline too, with the parent above the reply.
        scenarios:
          - A reply is in the timeline | The person scrolls past | They see both posts
    fires: [Show nested replies under a post]
    quiet: [Show the thread pool]

  - id: missing
    impact: high
    when: [load|fetch|missing|deleted|parent|context|thread]
    subject: What stands in for replies that can't be shown
    answered: [deleted|missing|placeholder]
    gap: It doesn't say what stands in for replies that can't be shown.
    question: What is shown for replies that are deleted, private or on a server that can't be reached?
    why: Silent gaps make the rest read wrongly.
    options:
      - text: A placeholder, with its answers still under it
        recommended: the rest makes sense
        statement: A reply that can't be shown leaves a placeholder, with its answers still under it.
        scenarios:
          - A middle reply is deleted | The thread is opened | The gap is marked
      - text: Nothing
        statement: A reply that can't be shown leaves nothing.
        scenarios:
          - A middle reply is deleted | The thread is opened | Its answers move up
    fires: [Load replies under a post]
    quiet: [Show the thread pool]

  - id: order
    impact: high
    subject: Which replies come first
    answered: [chronological*|oldest|newest|popular*]
    gap: It doesn't say which replies come first.
    question: Which replies come first?
    why: An author's own continuation can get buried.
    options:
      - text: With the author's own first, then oldest first
        recommended: a long post reads in one go
        statement: Replies are ordered with the author's own first, then oldest first.
        scenarios:
          - The author continues after others replied | The thread is opened | The continuation is on top
      - text: Strictly oldest first
        statement: Replies are ordered strictly oldest first.
        scenarios:
          - The author continues after others replied | The thread is opened | It comes after the others
    fires: [Show nested replies under a post]
    quiet: [Show the thread pool]
