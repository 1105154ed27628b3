topic: Swipe gestures in lists
for: feature
in: [brief, app]
when: [swipe & left|right|archive|delete|between|action|gesture|dismiss|back|=tabs|column]
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [photo|picture|image|pic|video|media|attachment|gif|reply|card|keyboard]
concerns:
  - id: directions
    impact: high
    subject: What each swipe direction does
    answered: [configur*|custom*|setting|option|disable]
    gap: It doesn't say what each swipe direction does.
    question: Is each direction's action fixed, or can people choose it or turn it off?
    why: One person's shortcut is another's constant accident.
    options:
      - text: Preset, and can be changed or turned off
        recommended: it works at once and suits all
        statement: What a swipe does is preset, and can be changed or turned off.
        scenarios:
          - A person dislikes the swipe | They open the settings | They can change it
      - text: Fixed
        statement: What a swipe does is fixed.
        scenarios:
          - A person dislikes the swipe | They open the settings | They can't
    fires: [Swipe to delete a conversation]
    quiet: [Swipe between photos in a chat]

  - id: slip
    point: shortcuts-and-gestures.slip
    impact: high
    subject: What guards against an accidental swipe
    when: [archive|delete|dismiss|remove|mute|read]
    answered: [undo|confirm*]
    gap: It doesn't say what guards against an accidental swipe.
    question: What if someone swipes by accident while scrolling?
    why: The item is gone before they see which it was.
    options:
      - text: It acts at once, with an Undo
        recommended: it is quick and safe
        statement: A swipe on an item acts at once, with an Undo.
        scenarios:
          - An item is in the list | It is swiped | Undo is offered
      - text: It only reveals a button
        statement: A swipe on an item only reveals a button.
        scenarios:
          - An item is in the list | It is swiped | Nothing happens until it is tapped
    fires: [Swipe to delete a conversation]
    quiet: [Swipe between photos in a chat]

  - id: clash
    point: shortcuts-and-gestures.clash
    impact: high
    subject: Which swipe wins where two apply
    answered: [conflict|instead]
    gap: It doesn't say which swipe wins where two apply.
    question: Where a sideways swipe already does something, such as going back or switching tabs, which wins?
    why: One movement can't mean two things.
    options:
      - text: The screen's edge keeps the existing one and the rest gets the new one
        recommended: both stay available
        statement: Where two swipes apply, the screen's edge keeps the existing one and the rest gets the new one.
        scenarios:
          - Both could apply | The person swipes | It depends on where it starts
      - text: The new one replaces the old
        statement: Where two swipes apply, the new one replaces the old.
        scenarios:
          - Both could apply | The person swipes | The new action happens
    fires: [Swipe to delete a conversation]
    quiet: [Swipe between photos in a chat]
