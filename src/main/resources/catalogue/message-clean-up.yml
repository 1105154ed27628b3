topic: Clearing out old messages, posts and media
for: feature
in: [brief, app]
when:
  - automatic*|auto & delete|deletion|remove|removal|erase|purge|wipe|clear & message|sms|msg|=texts|photo|picture|image|pic|video|media|attachment|gif|post|toot|=statuses|tweet|chat|conversation|convo
  - delete|deletion|remove|removal|erase|purge|wipe|clear|trim|prune ... old|older ... message|sms|msg|=texts|photo|picture|image|pic|video|media|attachment|gif|post|toot|=statuses|tweet|chat|conversation|convo
  - delete|deletion|remove|removal|erase|purge|wipe|clear & message|sms|msg|=texts|photo|picture|image|pic|video|media|attachment|gif|post|toot|=statuses|tweet & older-than
  - storage|disk-space|space & free-up|manage*|usage|clean* & photo|picture|image|pic|video|media|attachment|gif|message|sms|msg|=texts|chat|conversation|convo
  - message|sms|msg|=texts|chat|conversation|convo trimming|retention
  - post|toot|=statuses|tweet & expire|expiry|self-destruct*|ephemeral
  - delete|deletion|remove|removal|erase|purge|wipe|clear|clean ... media cache
  - delete|deletion|remove|removal|erase|purge|wipe|clear photo|picture|image|pic|video|media|attachment|gif after|once
  - not store|keep ... photo|picture|image|pic|video|media|attachment|gif
unless: [docker|log|build|container]
concerns:
  - id: rule
    point: vague-thresholds.age
    impact: high
    subject: What decides that something is old enough to clear
    answered: [older-than|age, <number> <time-unit>|<size-unit>, after ... time|period|days]
    gap: It doesn't say what decides that something is old enough to clear.
    question: "What decides what is cleared: its age, a number to keep, or the space used?"
    why: Each rule removes different things from quiet and from busy people.
    options:
      - text: By age, with a period that the person picks
        recommended: it is easy to predict
        statement: Old content is cleared by age, with a period that the person picks.
        scenarios:
          - Clean-up is turned on | It runs | Only what is older than the period goes
      - text: By count, keeping the newest
        statement: Old content is cleared by count, keeping the newest.
        scenarios:
          - Clean-up is turned on | It runs | Only the newest are kept
      - text: By space, oldest first once a limit is reached
        statement: Old content is cleared by space, oldest first once a limit is reached.
        scenarios:
          - Clean-up is turned on | It runs | The oldest go until it fits the limit
    fires: [Automatically delete old messages]
    quiet: [Automatically delete old docker images]

  - id: spared
    impact: high
    subject: What a clean-up spares
    answered: [except|exempt*|exclude|starred|pinned]
    gap: It doesn't say what a clean-up spares.
    question: Is anything spared from the clean-up, such as starred or pinned items?
    why: One treasured item lost makes people turn it off.
    options:
      - text: Whatever is starred or pinned
        recommended: people can protect what matters
        statement: The clean-up spares whatever is starred or pinned.
        scenarios:
          - An old item is pinned | The clean-up runs | The item stays
      - text: Nothing
        statement: The clean-up spares nothing.
        scenarios:
          - An old item is pinned | The clean-up runs | The item goes
    fires: [Automatically delete old messages]
    quiet: [Automatically delete old docker images]

  - id: backlog
    point: existing-items
    impact: high
    subject: What turning clean-up on does to what is already there
    answered: [retroactiv*|existing]
    gap: It doesn't say what turning clean-up on does to what is already there.
    question: When it is first turned on, is everything already past the limit deleted straight away?
    why: Years of history could go with one tap.
    options:
      - text: Yes, it is deleted after a warning that gives the count
        recommended: it frees space without surprise
        statement: When clean-up is turned on, what is already past the limit is deleted after a warning that gives the count.
        scenarios:
          - Years of history exist | The person turns clean-up on | They see the count and confirm
      - text: No, it is kept; only newer content is ever cleared
        statement: When clean-up is turned on, what is already past the limit is kept; only newer content is ever cleared.
        scenarios:
          - Years of history exist | The person turns clean-up on | The history stays
    fires: [Automatically delete old messages]
    quiet: [Automatically delete old docker images]
