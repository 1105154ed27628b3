topic: Sensitive media
for: feature
when:
  - nsfw
  - sensitive|explicit|adult photo|picture|image|pic|video|media|attachment|gif|content|flag
  - mark ... as sensitive
  - blur|hide|cover ... photo|picture|image|pic|video|media|attachment|gif & timeline|feed|tl|default|post|toot|=statuses|tweet
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|nsfw
unless: [case-sensitive|log|password]
concerns:
  - id: marking
    impact: high
    subject: Who marks media as sensitive
    when: [mark|flag|tag]
    answered: [moderator|admin*|automatic*]
    gap: It doesn't say who marks media as sensitive.
    question: "Who can mark it: only the author, or moderators too?"
    why: Authors who forget or refuse leave everyone exposed.
    options:
      - text: Its author or a moderator
        recommended: lapses can be fixed without deleting
        statement: Media is marked as sensitive by its author or a moderator.
        scenarios:
          - An author left a picture unmarked | A moderator sees it | They can mark it
      - text: Its author only
        statement: Media is marked as sensitive by its author only.
        scenarios:
          - An author left a picture unmarked | A moderator sees it | They can't mark it
    fires: [Mark images as sensitive in a post]
    quiet: [Keep sensitive content out of the log]

  - id: unit
    impact: high
    subject: What a sensitive mark covers
    answered: [per-image|per-post|each|account|always|default]
    gap: It doesn't say what a sensitive mark covers.
    question: Does it apply to each picture, the whole post, or everything an account posts?
    why: Marking each time is easy to forget.
    options:
      - text: The whole post, with a default that each account can set
        recommended: it is simple and hard to forget
        statement: The sensitive cover applies to the whole post, with a default that each account can set.
        scenarios:
          - A post has four pictures | It is marked | All four are covered
      - text: Each picture separately
        statement: The sensitive cover applies to each picture separately.
        scenarios:
          - A post has four pictures | It is marked | Only the chosen ones are covered
    fires: [Mark images as sensitive in a post]
    quiet: [Keep sensitive content out of the log]

  - id: cover
    impact: high
    subject: What covered media looks like
    answered: [blur*|black|placeholder]
    gap: It doesn't say what covered media looks like.
    question: What does a reader see before revealing it?
    why: A blur still hints at what is there.
    options:
      - text: A heavy blur with a label, revealed by a tap
        recommended: it hints without showing
        statement: Covered media is shown as a heavy blur with a label, revealed by a tap.
        scenarios:
          - A picture is covered | A reader scrolls past | A blur is shown
      - text: A plain box with a label
        statement: Covered media is shown as a plain box with a label.
        scenarios:
          - A picture is covered | A reader scrolls past | Nothing of it is shown
    fires: [Mark images as sensitive in a post]
    quiet: [Keep sensitive content out of the log]

  - id: reader
    impact: high
    subject: Whether readers can override the sensitive cover
    answered: [always|setting|preference]
    gap: It doesn't say whether readers can override the sensitive cover.
    question: Can readers choose to always show, or always cover, all media?
    why: What is fine at home isn't on a train.
    options:
      - text: The mark, unless the reader chooses to always show or always cover
        recommended: readers know their surroundings
        statement: Whether media is covered is decided by the mark, unless the reader chooses to always show or always cover.
        scenarios:
          - A reader wants everything covered | They open their settings | They can choose so
      - text: The mark alone
        statement: Whether media is covered is decided by the mark alone.
        scenarios:
          - A reader wants everything covered | They open their settings | There is no such setting
    fires: [Mark images as sensitive in a post]
    quiet: [Keep sensitive content out of the log]
