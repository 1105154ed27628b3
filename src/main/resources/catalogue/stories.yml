topic: Stories
for: feature
in: [brief, app]
when: [=stories|=story & 24|disappear*|status|expire|ephemeral|viewer|mute|hide|=post]
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [user-story|backlog|sprint|news|blog|success]
concerns:
  - id: audience
    impact: high
    subject: Who sees a story
    answered: [only|everyone|close-friends]
    gap: It doesn't say who sees a story.
    question: "Who sees a story: all contacts or followers, or a chosen set?"
    why: An address book holds the boss and the plumber too.
    options:
      - text: An audience that the author picks, which is remembered
        recommended: nobody sees it by surprise
        statement: A story is seen by an audience that the author picks, which is remembered.
        scenarios:
          - A person posts their first story | They pick an audience | They choose who
      - text: All contacts or followers
        statement: A story is seen by all contacts or followers.
        scenarios:
          - A person posts their first story | They pick an audience | Nothing is asked
    fires: [Add stories that contacts see for 24 hours]
    quiet: [Post success stories on the blog]

  - id: viewers
    impact: high
    subject: Whether a story's viewers are listed
    answered: [who ... view*|seen]
    gap: It doesn't say whether a story's viewers are listed.
    question: Can the author see who has viewed it?
    why: Viewers may not expect to be named.
    options:
      - text: The names of viewers who send read receipts
        recommended: it follows an existing choice
        statement: A story's author sees the names of viewers who send read receipts.
        scenarios:
          - Someone has viewed it | The author looks | Only those are named
      - text: Only a count
        statement: A story's author sees only a count.
        scenarios:
          - Someone has viewed it | The author looks | No names are shown
    fires: [Add stories that contacts see for 24 hours]
    quiet: [Post success stories on the blog]

  - id: off
    impact: high
    subject: Whether stories can be turned off
    answered: [disable|turn-off|opt-out]
    gap: It doesn't say whether stories can be turned off.
    question: Can people turn stories off altogether?
    why: Many want nothing but their conversations.
    options:
      - text: Turned off entirely, or hidden for one person
        recommended: nobody has them forced on them
        statement: Stories can be turned off entirely, or hidden for one person.
        scenarios:
          - A person doesn't want them | They open the settings | They can turn them off
      - text: Hidden for one person at a time
        statement: Stories can be hidden for one person at a time.
        scenarios:
          - A person doesn't want them | They open the settings | They hide each in turn
    fires: [Add stories that contacts see for 24 hours]
    quiet: [Post success stories on the blog]
