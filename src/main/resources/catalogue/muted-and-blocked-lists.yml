topic: Reviewing mutes and blocks
for: feature
in: [brief, app]
when:
  - list|page|overview|see|view|manage|review ... =muted|=blocked|=mutes|=blocks
  - =muted|=blocked ... list|page
  - export|import|share|subscribe ... blocklist|block-list|=blocks|=mutes
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|unmute|unblock|account|user
unless: [task|ticket|thread|ip|code]
concerns:
  - id: shown
    impact: high
    unless: [import|export]
    subject: What the list of mutes and blocks shows
    answered: [date|reason|note]
    gap: It doesn't say what the list of mutes and blocks shows.
    question: Does each entry show only who it is, or also when and why it was added?
    why: After a year nobody remembers the reason.
    options:
      - text: Who, since when, and an optional private note
        recommended: it can be judged later
        statement: Each entry in the list of mutes and blocks shows who, since when, and an optional private note.
        scenarios:
          - An entry is a year old | The list is opened | The date is shown
      - text: Only who it is
        statement: Each entry in the list of mutes and blocks shows only who it is.
        scenarios:
          - An entry is a year old | The list is opened | No date is shown
    fires: [A page to review muted accounts]
    quiet: [List the blocked tasks of a user]

  - id: lifting
    impact: high
    subject: What lifting a mute or block restores
    unless: [import|export|subscribe|share]
    answered: [restore|refollow]
    gap: It doesn't say what lifting a mute or block restores.
    question: When one is lifted from the list, do earlier follows and missed messages come back?
    why: People may expect things to be as before.
    options:
      - text: No, it restores nothing, and applies from then on
        recommended: it is predictable
        statement: Lifting a mute or block restores nothing, and applies from then on.
        scenarios:
          - A block is lifted | The person looks at their timeline or chats | Only new things arrive
      - text: Yes, it also shows what was hidden meanwhile
        statement: Lifting a mute or block also shows what was hidden meanwhile.
        scenarios:
          - A block is lifted | The person looks at their timeline or chats | The missed items appear
    fires: [A page to review muted accounts]
    quiet: [List the blocked tasks of a user]

  - id: merge
    point: import.duplicates
    impact: high
    subject: What an imported block list does to the existing one
    when: [import|subscribe|share]
    answered: [merge|overwrite|replace]
    gap: It doesn't say what an imported block list does to the existing one.
    question: Is an imported list added to the existing one after a review, or does it replace it?
    why: Someone else's list may cut off friends.
    options:
      - text: Added after a review that flags existing ties
        recommended: nothing is cut off unseen
        statement: An imported block list is added after a review that flags existing ties.
        scenarios:
          - The list names a followed account | It is imported | That account is flagged
      - text: Put in place of the existing one
        statement: An imported block list is put in place of the existing one.
        scenarios:
          - The list names a followed account | It is imported | The account is blocked
    fires: [Import a blocklist of accounts]
    quiet: [List the blocked tasks of a user]
