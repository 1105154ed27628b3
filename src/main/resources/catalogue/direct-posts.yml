topic: Direct messages on a social network
for: feature
in: [brief, app]
when: [=dm|=dms, direct|private message|mention|toot|messaging]
needs: [toot|timeline|feed|tl|follower|=instance|federat*|=posts|=mention|=mentions]
unless: [followers-only]
concerns:
  - id: place
    impact: high
    subject: Where direct messages are kept
    answered: [inbox|column|tab|separate|out-of]
    gap: It doesn't say where direct messages are kept.
    question: Do direct messages live in an inbox of their own, or among ordinary posts and notifications?
    why: When they look like posts, people answer them in public.
    options:
      - text: Only in their own inbox, grouped by conversation
        recommended: they can't be mistaken for posts
        statement: Direct messages appear only in their own inbox, grouped by conversation.
        scenarios:
          - One arrives | The person opens the app | It is in the inbox
      - text: In their own inbox and, clearly marked, in timelines
        statement: Direct messages appear in their own inbox and, clearly marked, in timelines.
        scenarios:
          - One arrives | The person opens the app | It is in both
    fires: [Make direct messages easier to tell from posts]
    quiet: [Send a direct message to the seller]

  - id: third
    impact: high
    subject: What mentioning someone in a direct message does
    answered: [third|mention]
    gap: It doesn't say what mentioning someone in a direct message does.
    question: If a third person is mentioned in a direct message, do they receive it?
    why: Talking about someone could send it to them.
    options:
      - text: The app asks whether to add them
        recommended: nobody is let in by accident
        statement: Mentioning a third person in a direct message asks whether to add them.
        scenarios:
          - A message names someone else | It is sent | The sender is asked
      - text: Yes, the app sends it to them too
        statement: Mentioning a third person in a direct message sends it to them too.
        scenarios:
          - A message names someone else | It is sent | They receive it
    fires: [Keep direct messages out of the timeline]
    quiet: [Send a direct message to the seller]

  - id: senders
    point: messaging.who-can-write
    impact: high
    subject: Who can send a direct message
    answered: [only ... follow*, anyone]
    gap: It doesn't say who can send a direct message.
    question: Who can send someone a direct message?
    why: Open inboxes attract spam and abuse.
    options:
      - text: Anyone, with strangers' messages held as requests
        recommended: people are reachable and protected
        statement: A direct message can be sent by anyone, with strangers' messages held as requests.
        scenarios:
          - A stranger writes one | It arrives | It waits as a request
      - text: Only people whom the recipient follows
        statement: A direct message can be sent by only people whom the recipient follows.
        scenarios:
          - A stranger writes one | It arrives | It is refused
    fires: [Keep direct messages out of the timeline]
    quiet: [Send a direct message to the seller]
