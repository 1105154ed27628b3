topic: The posts on a profile
for: feature
in: [brief, app]
when:
  - pin|pinned|feature|sticky ... post|toot|=statuses|tweet & profile
  - pinned|sticky post|toot|=statuses|tweet
  - profile & tab|filter & =posts|=toots|=replies|media|boost|reblog|repost|retweet|retoot|re-blog
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [forum|blog, hide|filter|exclude ... boost|reblog|repost|retweet|retoot|re-blog]
concerns:
  - id: which
    impact: high
    subject: Which posts can be pinned to a profile
    when: [pin|sticky|feature]
    answered: [own|other|private|followers-only]
    gap: It doesn't say which posts can be pinned to a profile.
    question: Can people pin only their own public posts, or also others' and restricted ones?
    why: A pin shows the post to every visitor.
    options:
      - text: The owner's own posts, each shown only to its audience
        recommended: nobody is showcased unasked
        statement: A profile can have pinned the owner's own posts, each shown only to its audience.
        scenarios:
          - A person sees someone else's post | They open its menu | Pinning isn't offered
      - text: Any public post
        statement: A profile can have pinned any public post.
        scenarios:
          - A person sees someone else's post | They open its menu | Pinning is offered
    fires: [Pin a post to my profile]
    quiet: [Pin a post in the forum]

  - id: many
    point: pins-and-favourites.how-many
    impact: high
    subject: How many posts a profile can pin
    when: [pin|sticky|feature]
    answered: [<number>, multiple|several]
    gap: It doesn't say how many posts a profile can pin.
    question: How many can be pinned, and in what order do they appear?
    why: Many pins push new posts out of sight.
    options:
      - text: Up to five pins, the latest first
        recommended: there is room without burying the rest
        statement: A profile holds up to five pins, the latest first.
        scenarios:
          - A post is pinned | Another is pinned | Both show
      - text: One pin
        statement: A profile holds one pin.
        scenarios:
          - A post is pinned | Another is pinned | It replaces the first
    fires: [Pin a post to my profile]
    quiet: [Pin a post in the forum]

  - id: opening
    impact: high
    subject: Which posts a profile opens with
    unless: [pin|sticky|feature]
    answered: [default]
    gap: It doesn't say which posts a profile opens with.
    question: "What does a profile show when first opened: original posts only, or replies and reposts too?"
    why: It is the first impression of the person.
    options:
      - text: Posts and reposts, with replies and media in tabs
        recommended: it shows the person's own voice
        statement: A profile opens with posts and reposts, with replies and media in tabs.
        scenarios:
          - An account mostly replies | Its profile is opened | The replies are in a tab
      - text: Everything together
        statement: A profile opens with everything together.
        scenarios:
          - An account mostly replies | Its profile is opened | The replies are shown
    fires: [A tab for replies on the profile beside posts]
    quiet: [Pin a post in the forum]

  - id: kept
    impact: high
    subject: Whether a profile filter is remembered
    unless: [pin|sticky|feature]
    answered: [remember*|persist*]
    gap: It doesn't say whether a profile filter is remembered.
    question: Is the chosen tab or filter remembered for the next profile?
    why: A remembered filter can make a profile look empty.
    options:
      - text: Reset for each profile
        recommended: nothing seems missing
        statement: A profile's tab or filter is reset for each profile.
        scenarios:
          - One was chosen | Another profile is opened | The usual view is shown
      - text: Remembered
        statement: A profile's tab or filter is remembered.
        scenarios:
          - One was chosen | Another profile is opened | The same one is applied
    fires: [A tab for replies on the profile beside posts]
    quiet: [Pin a post in the forum]
