topic: Editing a published post or sent message
for: feature
in: [brief, app]
when:
  - edit|correct|amend ... post|toot|=statuses|tweet|message|sms|msg|=texts
  - post|toot|=statuses|tweet|message|sms|msg|=texts editing
  - edit button|history & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
  - redraft|re-draft
  - editable post|toot|=statuses|tweet|message|sms|msg|=texts
unless:
  - error|commit|log|welcome message
  - draft|blog|template|schedule*
  - edit ... photo|picture|image|pic|video|media|attachment|gif|description|list|filter
concerns:
  - id: trace
    point: editing.trace
    impact: high
    subject: What others see of an edit
    unless: [redraft|re-draft]
    answered: [history|marked|indicat*]
    gap: It doesn't say what others see of an edit.
    question: Can others tell that it was edited, and read the earlier text?
    why: Unmarked edits let someone change what others answered or shared.
    options:
      - text: Marked, with earlier versions one tap away
        recommended: nobody can be misled
        statement: An edited post or message is marked, with earlier versions one tap away.
        scenarios:
          - The text was edited | Someone reads it | They can read both
      - text: Marked, without its earlier text
        statement: An edited post or message is marked, without its earlier text.
        scenarios:
          - The text was edited | Someone reads it | They see only the mark
      - text: Not marked
        statement: An edited post or message is not marked.
        scenarios:
          - The text was edited | Someone reads it | They can't tell
    fires: [Let me edit a toot]
    quiet: [Edit the commit message]

  - id: window
    point: changes-until
    impact: high
    subject: How long editing stays possible
    unless: [redraft|re-draft]
    answered: [<number> <time-unit>, any-time]
    gap: It doesn't say how long editing stays possible.
    question: For how long after sending can it be edited?
    why: A short window fixes typos; a long one rewrites history.
    options:
      - text: For 24 hours
        recommended: it covers mistakes
        statement: Editing is possible for 24 hours.
        scenarios:
          - Something was sent two days ago | Its author tries to edit it | They can't
      - text: At any time
        statement: Editing is possible at any time.
        scenarios:
          - Something was sent two days ago | Its author tries to edit it | They can
    fires: [Let me edit a toot]
    quiet: [Edit the commit message]

  - id: reactions
    impact: high
    subject: What an edit does to replies and reactions
    answered: [notif*|reset]
    gap: It doesn't say what an edit does to replies and reactions.
    question: Do replies, likes and reposts stay after an edit, and are those people told?
    why: They may now seem to endorse something else.
    options:
      - text: They stay, and those who shared it are told
        recommended: nothing is lost or hidden
        statement: After an edit, replies and reactions stay, and those who shared it are told.
        scenarios:
          - People have reacted | The text is edited | They remain
      - text: They stay, and nobody is told
        statement: After an edit, replies and reactions stay, and nobody is told.
        scenarios:
          - People have reacted | The text is edited | They remain, with no alert
      - text: They are cleared
        statement: After an edit, replies and reactions are cleared.
        scenarios:
          - People have reacted | The text is edited | They are gone
    fires: [Let me edit a toot]
    quiet: [Edit the commit message]

  - id: redraft
    impact: high
    subject: When a redrafted post is deleted
    when: [redraft|re-draft]
    answered: [only-after|until]
    gap: It doesn't say when a redrafted post is deleted.
    question: Is the original deleted as soon as redrafting starts, or only once the new version is posted?
    why: Closing the box half-way would lose both.
    options:
      - text: Only once the new version is posted
        recommended: nothing is lost
        statement: A redrafted post is deleted only once the new version is posted.
        scenarios:
          - Someone starts a redraft | They cancel it | The original is still there
      - text: As soon as redrafting starts
        statement: A redrafted post is deleted as soon as redrafting starts.
        scenarios:
          - Someone starts a redraft | They cancel it | The original is gone
    fires: [Delete and redraft a toot]
    quiet: [Edit the commit message]

  - id: copies
    point: mechanics-sent.other-side
    impact: high
    subject: What happens where an edit can't be delivered
    unless: [redraft|re-draft]
    answered: [federat*|older-client]
    gap: It doesn't say what happens where an edit can't be delivered.
    question: What do people see whose app or server doesn't understand edits?
    why: Two versions will be in circulation.
    options:
      - text: The original text
        recommended: nothing is doubled
        statement: Where edits aren't understood, readers see the original text.
        scenarios:
          - A reader's app is older | The text is edited | Nothing changes for them
      - text: The corrected text as a new item
        statement: Where edits aren't understood, readers see the corrected text as a new item.
        scenarios:
          - A reader's app is older | The text is edited | They see both
    fires: [Let me edit a toot]
    quiet: [Edit the commit message]
