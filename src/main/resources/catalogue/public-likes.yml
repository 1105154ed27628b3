topic: Seeing what someone has liked
for: feature
in: [brief, app]
when:
  - see|view|show|browse|public ... =favourites|=favorites|=likes|=favs & user|other|someone|profile|people
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|profile
unless: [count|number|notification|notif|my|own]
concerns:
  - id: consent
    point: pins-and-favourites.private
    impact: high
    subject: Whether a person's likes are shown without asking
    answered: [opt-in|opt-out|setting]
    gap: It doesn't say whether a person's likes are shown without asking.
    question: Are someone's likes shown only if they turn that on?
    why: They liked those posts believing that there was no such list.
    options:
      - text: Only if they turn it on
        recommended: nothing is exposed by surprise
        statement: A person's likes are listed for others only if they turn it on.
        scenarios:
          - A person never chose | Their profile is opened | No list is shown
      - text: Unless they turn it off
        statement: A person's likes are listed for others unless they turn it off.
        scenarios:
          - A person never chose | Their profile is opened | The list is shown
    fires: [View another user's favourites on their profile]
    quiet: [View my favourites on the profile]

  - id: past
    impact: high
    subject: Whether earlier likes are listed
    answered: [existing|old|past]
    gap: It doesn't say whether earlier likes are listed.
    question: Does the list include likes from before it existed?
    why: Years of likes would become easy to trawl.
    options:
      - text: Only likes given after it was turned on
        recommended: people knew what they were doing
        statement: The list of a person's likes holds only likes given after it was turned on.
        scenarios:
          - A like is a year old | The list is opened | It isn't there
      - text: All their likes of public posts
        statement: The list of a person's likes holds all their likes of public posts.
        scenarios:
          - A like is a year old | The list is opened | It is there
    fires: [View another user's favourites on their profile]
    quiet: [View my favourites on the profile]
