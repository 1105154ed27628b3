topic: Blocking on a social network
for: feature
in: [app]
when: [block|unblock|=blocked|=blocking & user|account|people|person|someone|follower|list|see|reply|profile]
needs: [toot|timeline|feed|tl|follower|=instance|federat*|boost|reblog|repost|retweet|retoot|re-blog|=posts]
unless: [block ... instance|server|domain|word|keyword|hashtag|ip|email, code block, without blocking]
concerns:
  - id: others
    impact: high
    subject: Whether a blocked account shows through other people
    answered: [boost|reblog|repost|retweet|retoot|re-blog|mention|thread]
    gap: It doesn't say whether a blocked account shows through other people.
    question: Is a blocked account also hidden when others repost, mention or answer it?
    why: Otherwise it keeps turning up.
    options:
      - text: Those posts are hidden too
        recommended: the block is complete
        statement: When others repost or answer a blocked account, those posts are hidden too.
        scenarios:
          - An account is blocked | A friend answers it | The answer isn't shown
      - text: Their posts are shown, without the blocked one
        statement: When others repost or answer a blocked account, their posts are shown, without the blocked one.
        scenarios:
          - An account is blocked | A friend answers it | The answer is shown
    fires: ["Block an account\n\nI would like its toots gone."]
    quiet: ["Block a domain\n\nI would like its toots gone."]

  - id: past
    impact: high
    subject: What a block does to earlier contact
    answered: [existing|previous|past]
    gap: It doesn't say what a block does to earlier contact.
    question: What happens to the follows, likes and replies that already exist between the two?
    why: They keep the two linked in public.
    options:
      - text: Follows end both ways, and old replies are hidden from the blocker
        recommended: it cuts the tie without rewriting threads
        statement: On blocking, follows end both ways, and old replies are hidden from the blocker.
        scenarios:
          - The two follow each other | One blocks the other | Neither follows the other
      - text: Follows end, and the blocked account's likes and replies are removed for all
        statement: On blocking, follows end, and the blocked account's likes and replies are removed for all.
        scenarios:
          - The two follow each other | One blocks the other | Its replies are gone
    fires: ["Block an account\n\nI would like its toots gone."]
    quiet: ["Block a domain\n\nI would like its toots gone."]

  - id: view
    point: blocking.told
    impact: high
    subject: What a blocked account sees
    answered: [told|notif*|know]
    gap: It doesn't say what a blocked account sees.
    question: What does the blocked person see when they open the blocker's profile?
    why: Public posts can still be read by signing out.
    options:
      - text: No posts, and no reason
        recommended: it avoids provoking them
        statement: On the blocker's profile, a blocked person sees no posts, and no reason.
        scenarios:
          - A person is blocked | They open the profile | It is unavailable
      - text: A notice that they are blocked
        statement: On the blocker's profile, a blocked person sees a notice that they are blocked.
        scenarios:
          - A person is blocked | They open the profile | The notice is shown
    fires: ["Block an account\n\nI would like its toots gone."]
    quiet: ["Block a domain\n\nI would like its toots gone."]
