topic: Following a record
for: feature
in: [brief]
process: true
when:
  - follow|watch|subscribe-to|unfollow|unwatch a|an|any|specific project|task|ticket|issue|document|deal|record|board|page|case
  - =watchers
concerns:
  - id: which
    impact: high
    answered: [status|comment]
    gap: It doesn't say which changes followers hear of.
    subject: Which changes followers hear of
    question: Do followers hear of every change, or only the important ones?
    why: A message for each small edit makes people unfollow.
    options:
      - text: Comments and changes of status, owner or date
        recommended: each message matters
        statement: Followers are told of comments and of changes to status, owner or date.
        scenarios:
          - Someone follows it | A typo in it is fixed | They are not told
      - text: Every change
        statement: Followers are told of every change.
        scenarios:
          - Someone follows it | A typo in it is fixed | They are told
    fires: [Let users follow a project to get updates]
    quiet: [Follow the style guide]

  - id: automatic
    impact: high
    answered: [automatic*]
    gap: It doesn't say whether people follow automatically.
    subject: Whether people follow automatically
    question: Do people start following by themselves when they create, comment on or are assigned something?
    why: Few remember to follow, and then miss the reply.
    options:
      - text: Yes, and they can stop
        recommended: replies reach them
        statement: People follow what they create, comment on or are assigned, until they stop.
        scenarios:
          - Someone doesn't follow it | They comment on it | They now follow it
      - text: No, only when they choose to
        statement: People follow something only when they choose to.
        scenarios:
          - Someone doesn't follow it | They comment on it | They still don't follow it
    fires: [Let users follow a project to get updates]
    quiet: [Follow the style guide]
