topic: Content warnings
for: feature
when:
  - content-warning|cw|=cws|trigger-warning
  - spoiler & tag|text|warning|hide|post|toot|=statuses|tweet|message|sms|msg|=texts
unless: [compiler|rotation|clockwise, button & icon|label|discover*|rename|move]
concerns:
  - id: covers
    impact: high
    when: [add|support|hide|spoiler|media|poll|link]
    subject: What a content warning hides
    unless: [expand|open|unfold|collapse|always|automatic*|reply]
    answered: [media|image|picture|preview]
    gap: It doesn't say what a content warning hides.
    question: Does the warning hide only the text, or pictures, polls and link previews too?
    why: A preview can give away what the text hides.
    options:
      - text: Everything in the post
        recommended: nothing leaks round it
        statement: A content warning hides everything in the post.
        scenarios:
          - A post has a warning and a picture | It is shown | The picture is hidden too
      - text: Only the text
        statement: A content warning hides only the text.
        scenarios:
          - A post has a warning and a picture | It is shown | The picture is shown
    fires: [Add content warnings to posts]
    quiet: [Rotate the image cw or clockwise]

  - id: replies
    impact: high
    subject: Whether replies inherit a content warning
    unless: [expand|open|unfold|collapse]
    answered: [inherit*|reply]
    gap: It doesn't say whether replies inherit a content warning.
    question: Does a reply start with the same warning as the post it answers?
    why: Replies usually discuss the very thing that was hidden.
    options:
      - text: With the same warning, which can be removed
        recommended: the thread stays covered
        statement: A reply to a post with a warning starts with the same warning, which can be removed.
        scenarios:
          - A post has a warning | Someone replies | The warning is filled in
      - text: With no warning
        statement: A reply to a post with a warning starts with no warning.
        scenarios:
          - A post has a warning | Someone replies | The field is empty
    fires: [Add content warnings to posts]
    quiet: [Rotate the image cw or clockwise]

  - id: reader
    point: setting-reach
    impact: high
    subject: Which content warnings open by themselves
    answered: [keyword|certain|specific|all]
    gap: It doesn't say which content warnings open by themselves.
    question: "Can readers have warnings open by themselves: all of them, or only those with certain words?"
    why: Someone unbothered by spoilers may still want other warnings.
    options:
      - text: All at once, by a setting that starts off
        recommended: it is simple and safe
        statement: A reader can have warnings opened all at once, by a setting that starts off.
        scenarios:
          - A reader doesn't mind film spoilers | They open their settings | They can open all or none
      - text: By listing the words that they don't mind
        statement: A reader can have warnings opened by listing the words that they don't mind.
        scenarios:
          - A reader doesn't mind film spoilers | They open their settings | They can list "film"
      - text: Only by hand
        statement: A reader can have warnings opened only by hand.
        scenarios:
          - A reader doesn't mind film spoilers | They open their settings | There is no setting
    fires: [Add content warnings to posts]
    quiet: [Rotate the image cw or clockwise]

  - id: thread
    impact: high
    subject: Whether opening one warning opens the thread
    when: [expand|open|unfold|collapse|show]
    answered: [thread|conversation]
    gap: It doesn't say whether opening one warning opens the thread.
    question: Does opening one warning open the others in the same thread?
    why: Twenty taps for one conversation is tedious.
    options:
      - text: One by one, or all with one button
        recommended: it is quick and still deliberate
        statement: In a thread, warnings are opened one by one, or all with one button.
        scenarios:
          - Ten posts share a warning | The reader opens the thread | A button opens all ten
      - text: One by one only
        statement: In a thread, warnings are opened one by one only.
        scenarios:
          - Ten posts share a warning | The reader opens the thread | Each needs a tap
    fires: [Expand content warnings automatically]
    quiet: [Rotate the image cw or clockwise]

  - id: media
    impact: high
    subject: Whether opened warnings also reveal sensitive media
    when: [expand|open|unfold|collapse|show]
    answered: [media|nsfw|image]
    gap: It doesn't say whether opened warnings also reveal sensitive media.
    question: When a warning opens, is sensitive media inside it revealed too?
    why: Text is safe to open in public where pictures aren't.
    options:
      - text: No, it stays covered until tapped
        recommended: they are separate risks
        statement: When a warning opens, sensitive media stays covered until tapped.
        scenarios:
          - A warned post has a sensitive picture | The warning opens | The picture is covered
      - text: Yes, it is revealed too
        statement: When a warning opens, sensitive media is revealed too.
        scenarios:
          - A warned post has a sensitive picture | The warning opens | The picture is shown
    fires: [Expand content warnings automatically]
    quiet: [Rotate the image cw or clockwise]
