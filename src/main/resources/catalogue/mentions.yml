topic: Mentioning people
for: feature
in: [brief, app]
when:
  - =mention|=mentions|=mentioning|at-mention & group|user|account|people|person|someone|member|post|toot|=statuses|tweet|name|username|autocomplete|reply
  - autocomplete|auto-complete|suggest* & username|handle|=mention|=mentions
  - tag ... people|someone|member|friend in
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|group|comment|username
unless:
  - doc|docs|documentation|readme|not-to-mention|column|tab|notification|notif
  - mute|block|filter|hide ... =mentions
concerns:
  - id: suggested
    impact: high
    subject: Who is suggested for a mention
    answered: [follow*|member|contact & suggest*|autocomplete]
    gap: It doesn't say who is suggested for a mention.
    question: Who is suggested when someone starts typing a mention?
    why: The wrong person is easily picked from a long list.
    options:
      - text: People in the conversation first, then people they know
        recommended: the likely person is on top
        statement: Typing a mention suggests people in the conversation first, then people they know.
        scenarios:
          - Someone types @ and a letter | Suggestions appear | Participants come first
      - text: Only people already in the conversation
        statement: Typing a mention suggests only people already in the conversation.
        scenarios:
          - Someone types @ and a letter | Suggestions appear | Nobody else is offered
      - text: Anyone whose name matches
        statement: Typing a mention suggests anyone whose name matches.
        scenarios:
          - Someone types @ and a letter | Suggestions appear | Strangers are offered too
    fires: [Mention people in a group chat]
    quiet: [Mention the user limit in the docs]

  - id: muted
    impact: high
    subject: Whether a mention gets through a mute
    answered: [mute]
    gap: It doesn't say whether a mention gets through a mute.
    question: Does a mention notify someone who has muted that conversation?
    why: It is either the way to reach them or a way round their mute.
    options:
      - text: Yes, it notifies them, unless they have turned that off too
        recommended: they miss nothing meant for them
        statement: In a muted conversation, a mention notifies them, unless they have turned that off too.
        scenarios:
          - A person has muted a conversation | They are mentioned in it | They are notified
      - text: No, it stays silent
        statement: In a muted conversation, a mention stays silent.
        scenarios:
          - A person has muted a conversation | They are mentioned in it | They are not notified
    fires: [Mention people in a group chat]
    quiet: [Mention the user limit in the docs]

  - id: shown
    impact: high
    subject: How a mention is shown
    answered: [display-name|full|handle|domain]
    gap: It doesn't say how a mention is shown.
    question: Is a mention shown as the person's display name or as their unique handle?
    why: Display names are friendly but can be shared or faked.
    options:
      - text: The display name, which opens their profile
        recommended: it reads naturally and can be checked
        statement: A mention is shown as the display name, which opens their profile.
        scenarios:
          - A text mentions someone | A reader sees it | The name is a link
      - text: The unique handle
        statement: A mention is shown as the unique handle.
        scenarios:
          - A text mentions someone | A reader sees it | The handle is shown
    fires: [Mention people in a group chat]
    quiet: [Mention the user limit in the docs]
