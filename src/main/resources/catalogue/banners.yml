topic: Banners and prompts that nag
for: feature
in: [brief, app]
when:
  - hide|dismiss|remove|disable|stop|turn-off ... banner|nag|prompt|reminder|popup|hint
  - nag*|annoying & banner|prompt|reminder|popup
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [cookie|profile|header]
concerns:
  - id: length
    impact: high
    subject: How long a dismissed prompt stays away
    answered: [forever|permanent*|for-good|never|temporar*]
    gap: It doesn't say how long a dismissed prompt stays away.
    question: Once dismissed, does it stay away for good, or come back after a while?
    why: It was put there for a reason that may still hold.
    options:
      - text: It stays away for good
        recommended: no means no
        statement: A dismissed prompt stays away for good.
        scenarios:
          - It was dismissed a month ago | The app is opened | It isn't shown
      - text: It returns after a month
        statement: A dismissed prompt returns after a month.
        scenarios:
          - It was dismissed a month ago | The app is opened | It is shown
    fires: [Hide the reminder banner in conversations]
    quiet: [Hide the cookie banner on the feed]

  - id: reach
    point: setting-reach
    impact: high
    subject: How far dismissing a prompt reaches
    answered: [everywhere|global*|all]
    gap: It doesn't say how far dismissing a prompt reaches.
    question: Does dismissing it once hide it everywhere, or only in that place?
    why: Dismissing it in each of fifty chats is the complaint.
    options:
      - text: Everywhere
        recommended: once is enough
        statement: Dismissing a prompt hides it everywhere.
        scenarios:
          - It was dismissed in one place | Another is opened | It isn't shown
      - text: Only in that place
        statement: Dismissing a prompt hides it only in that place.
        scenarios:
          - It was dismissed in one place | Another is opened | It is shown
    fires: [Hide the invite banner in conversations]
    quiet: [Hide the cookie banner on the feed]

  - id: other
    impact: high
    subject: How a prompt's action stays reachable
    answered: [menu|settings]
    gap: It doesn't say how a prompt's action stays reachable.
    question: With the prompt gone, where can people still do what it offered?
    why: It may be the only way in.
    options:
      - text: Still in the menu or settings
        recommended: nothing is lost
        statement: What a dismissed prompt offered is still in the menu or settings.
        scenarios:
          - The prompt is gone | The person wants its action | They find it there
      - text: No longer offered
        statement: What a dismissed prompt offered is no longer offered.
        scenarios:
          - The prompt is gone | The person wants its action | They can't
    fires: [Hide the invite banner in conversations]
    quiet: [Hide the cookie banner on the feed]
