topic: Limiting replies
for: feature
in: [brief, app]
when:
  - disable|limit|restrict|turn-off|lock|control|prevent|close ... =replies|=comments|=replying
  - who can|may reply|comment
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [blog|code|notification|notif|timeline|feed|tl]
concerns:
  - id: levels
    impact: high
    subject: Who can be allowed to reply
    answered: [follower|mention*]
    gap: It doesn't say who can be allowed to reply.
    question: Which choices does the author get for who may reply?
    why: All or nothing shuts out friends along with strangers.
    options:
      - text: Everyone, followers, or only those mentioned
        recommended: it fits most situations
        statement: An author can allow replies from everyone, followers, or only those mentioned.
        scenarios:
          - An author wants only friends to reply | They write a post | They can pick followers
      - text: Everyone or nobody
        statement: An author can allow replies from everyone or nobody.
        scenarios:
          - An author wants only friends to reply | They write a post | They can only close replies
    fires: [Limit who can reply to my posts]
    quiet: [Disable comments in the code]

  - id: later
    impact: high
    subject: What limiting replies does to existing ones
    answered: [after*|existing]
    gap: It doesn't say what limiting replies does to existing ones.
    question: Can it be turned on after posting, and what happens to replies already there?
    why: The need usually shows only once trouble starts.
    options:
      - text: At any time, and earlier replies stay
        recommended: it helps when it is needed
        statement: Replies can be limited at any time, and earlier replies stay.
        scenarios:
          - A post has replies | Its author limits them | New ones are refused
      - text: Only when posting
        statement: Replies can be limited only when posting.
        scenarios:
          - A post has replies | Its author limits them | It can't be changed
    fires: [Limit who can reply to my posts]
    quiet: [Disable comments in the code]

  - id: remote
    impact: high
    subject: What happens to replies that ignore the limit
    answered: [federat*|remote]
    gap: It doesn't say what happens to replies that ignore the limit.
    question: What happens to replies from apps or servers that ignore the limit?
    why: They can't be stopped from being written.
    options:
      - text: Dropped, with no notification
        recommended: the limit holds where it can
        statement: A reply that ignores the limit is dropped, with no notification.
        scenarios:
          - Replies are limited | One arrives anyway | The author never sees it
      - text: Kept behind "hidden replies"
        statement: A reply that ignores the limit is kept behind "hidden replies".
        scenarios:
          - Replies are limited | One arrives anyway | The author can look at it
    fires: [Limit who can reply to my posts]
    quiet: [Disable comments in the code]
