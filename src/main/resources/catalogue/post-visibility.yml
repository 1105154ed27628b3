topic: Who can see a post
for: feature
when:
  - post|toot|=statuses|tweet visibility|privacy|audience
  - visibility|privacy & post|toot|=statuses|tweet|reply & default|setting|change|level|option
  - followers-only|follower-only|unlisted|local-only|mutuals-only|mutuals|close-friends
  - private|non-public post|toot|=statuses|tweet
  - post|toot|=statuses|tweet ... only ... to|for ... list|follower|circle|group|local
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [blog|wordpress|http]
concerns:
  - id: replies
    impact: high
    subject: Who sees replies to a restricted post
    answered: [reply]
    gap: It doesn't say who sees replies to a restricted post.
    question: Who can see the replies to such a post?
    why: A public reply can reveal what it answers.
    options:
      - text: A reply starts with the same restriction
        recommended: nothing leaks by accident
        statement: A reply to a restricted post starts with the same restriction.
        scenarios:
          - A post is restricted | Someone replies | It is restricted too
      - text: A reply uses the replier's usual audience
        statement: A reply to a restricted post uses the replier's usual audience.
        scenarios:
          - A post is restricted | Someone replies | It may be public
    fires: [Add local-only posts]
    quiet: [Make the blog post private]

  - id: choice
    point: setting-reach
    impact: high
    subject: Where a post's audience is chosen
    answered: [default|per-post|per-toot|each]
    gap: It doesn't say where a post's audience is chosen.
    question: Is the audience picked for each post, or set once for the account?
    why: A forgotten switch posts to the wrong people.
    options:
      - text: Picked for each post, starting from their default
        recommended: the usual case needs no thought
        statement: A post's audience is picked for each post, starting from their default.
        scenarios:
          - A person has a usual audience | They write a post | The default is preselected
      - text: Set once for the account
        statement: A post's audience is set once for the account.
        scenarios:
          - A person has a usual audience | They write a post | It can't differ
    fires: [Add local-only posts]
    quiet: [Make the blog post private]

  - id: later
    impact: high
    unless: [default]
    subject: Whether a post's audience can change afterwards
    answered: [after*|existing|retroactiv*]
    gap: It doesn't say whether a post's audience can change afterwards.
    question: Can the audience be changed after posting?
    why: Copies already delivered can't be called back.
    options:
      - text: No, it can't be changed
        recommended: it promises nothing false
        statement: After posting, the audience can't be changed.
        scenarios:
          - A post was public | Its author tries to restrict it | They must delete and post again
      - text: Yes, it can be narrowed, with a warning about existing copies
        statement: After posting, the audience can be narrowed, with a warning about existing copies.
        scenarios:
          - A post was public | Its author tries to restrict it | It is restricted from then on
    fires: [Add local-only posts]
    quiet: [Make the blog post private]

  - id: outsiders
    impact: high
    subject: What outsiders see of a restricted post
    unless: [default]
    answered: [404|not-found|placeholder]
    gap: It doesn't say what outsiders see of a restricted post.
    question: What does someone outside the audience see if they open its link or the author's profile?
    why: Even a placeholder reveals that it exists.
    options:
      - text: Nothing, as if it didn't exist
        recommended: nothing is revealed
        statement: Someone outside a post's audience sees nothing, as if it didn't exist.
        scenarios:
          - An outsider has the link | They open it | It is not found
      - text: A note that it is restricted
        statement: Someone outside a post's audience sees a note that it is restricted.
        scenarios:
          - An outsider has the link | They open it | The note is shown
    fires: [Add local-only posts]
    quiet: [Make the blog post private]
