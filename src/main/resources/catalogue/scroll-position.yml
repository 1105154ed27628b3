topic: Keeping and moving the reading position
for: feature
in: [brief, app]
when:
  - scroll|reading|timeline|feed|tl position
  - jump|scroll|go|skip to ... top|bottom|newest|latest|oldest|beginning|date|last-read
  - where ... left-off
  - remember|keep|restore|lose ... position|place
  - auto-scroll|autoscroll
  - scroll-to-top|scroll-to-bottom
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|tab|app
unless: [editor|cursor|window|video|terminal]
concerns:
  - id: arriving
    impact: high
    when: [auto-scroll|autoscroll|new|arrive|refresh|jump|load]
    unless: [tap|click|button]
    subject: What new items do to the reading position
    answered: [stay|not-move|not-scroll]
    gap: It doesn't say what new items do to the reading position.
    question: When new items arrive while someone is reading older ones, does the view move?
    why: A view that jumps loses their place.
    options:
      - text: No, it stays put, and a button shows how many are new
        recommended: their place is kept
        statement: When new items arrive, the view stays put, and a button shows how many are new.
        scenarios:
          - Someone is reading older items | New ones arrive | Nothing moves
      - text: Yes, it moves to the newest
        statement: When new items arrive, the view moves to the newest.
        scenarios:
          - Someone is reading older items | New ones arrive | It jumps
    fires: [Auto-scroll the timeline]
    quiet: [Remember the window position]

  - id: opening
    impact: high
    when: [open|reopen|restart|launch|return]
    subject: Where a list opens
    answered: [left-off|remember|restore|last-read]
    gap: It doesn't say where a list opens.
    question: On coming back, does it open where the person stopped, or at the newest item?
    why: After a week away, the old place is hundreds of items back.
    options:
      - text: Where they stopped, with a button to the newest
        recommended: nothing is skipped
        statement: On return, a list opens where they stopped, with a button to the newest.
        scenarios:
          - A person stopped halfway | They come back | They are at that item
      - text: At the newest item
        statement: On return, a list opens at the newest item.
        scenarios:
          - A person stopped halfway | They come back | They are at the newest
    fires: [Scroll position when I reopen the timeline]
    quiet: [Remember the window position]

  - id: back
    point: mechanics-by-hand.way-back
    impact: high
    unless: [=jumps]
    subject: Whether a jump can be reversed
    when: [jump|go|skip|button|tap|click]
    answered: [back|return]
    gap: It doesn't say whether a jump can be reversed.
    question: After a jump, can the person get back to where they were?
    why: One stray tap otherwise loses their place.
    options:
      - text: Yes, with a second tap
        recommended: a slip costs nothing
        statement: After a jump, the earlier place is restored by a second tap.
        scenarios:
          - A person has jumped | They tap the control again | They are back
      - text: No, the place is forgotten
        statement: After a jump, the earlier place is forgotten.
        scenarios:
          - A person has jumped | They tap the control again | They stay where they are
    fires: [Jump to the top of the timeline]
    quiet: [Remember the window position]

  - id: devices
    impact: high
    subject: Whether the reading position follows across devices
    when: [left-off|remember|sync|device]
    answered: [sync*|device]
    gap: It doesn't say whether the reading position follows across devices.
    question: Is the position remembered on this device only, or shared with the person's other devices?
    why: Sharing it needs the server to keep it.
    options:
      - text: Kept on each device separately
        recommended: it is simple and never jumps
        statement: The reading position is kept on each device separately.
        scenarios:
          - A person reads on their phone | They open another device | It has its own position
      - text: Shared by all their devices
        statement: The reading position is shared by all their devices.
        scenarios:
          - A person reads on their phone | They open another device | It opens at the same item
    fires: [Remember my position in the timeline]
    quiet: [Remember the window position]

  - id: gap
    impact: high
    subject: What happens when the saved place is far back
    when: [left-off|remember|restore|reopen|restart]
    answered: [gap|load-more]
    gap: It doesn't say what happens when the saved place is far back.
    question: If the saved place is a long way back, is everything since then loaded?
    why: Days of items take time and data to fetch.
    options:
      - text: Items are loaded as the person scrolls
        recommended: it is complete without a long wait
        statement: Between a saved place and the newest item, items are loaded as the person scrolls.
        scenarios:
          - The saved place is a week old | The person scrolls on | Nothing is skipped
      - text: A "Load more" gap is shown
        statement: Between a saved place and the newest item, a "Load more" gap is shown.
        scenarios:
          - The saved place is a week old | The person scrolls on | They can fill or skip it
    fires: [Remember my position in the timeline]
    quiet: [Remember the window position]
