topic: Something new that reaches another person
kind: mechanics
in: [app]
object:
  - sticker|reaction|poll|receipt|formatting|markdown|gif|mention|quote|spoiler|acknowledge*|=typing|video-note|caption
  - ^ edit|react|quote|unsend|retract|recall ... message
unless:
  - ^ hide|disable|stop|remove|turn|search|find|sort|copy|save|delete|mute|show|pin|play|export|download|filter|order|reorder|choose|change
  - button|picker|keyboard|search|size|bigger|larger|smaller|notification
  - ^ start|begin|keep
needs: [chat|conversation|message|sms|messenger|whatsapp|telegram]
concerns:
  - id: groups
    impact: high
    answered: [group|one-to-one|1-1|direct]
    overlaps: [=group|=groups]
    gap: It doesn't say how <feature> should work in a group.
    subject: How it works in groups
    question: Should <feature> also work in group chats, and who sees it there?
    why: In a group it reaches many people at once, and has to say whose it is.
    options:
      - text: Yes, and every member sees it, with the name of who it is from
        recommended: people expect groups to work like any other chat
        statement: In group chats, every member sees <feature> with the name of who it is from.
        scenarios:
          - A group has three members | One of them uses it | The other two see it, with the name
      - text: No, <feature> only in one-to-one chats
        statement: One-to-one chats offer <feature>, and group chats do not.
        scenarios:
          - A group chat is open | Someone looks for it | It is not offered
    fires: ["Message reactions\n\nA thumbs-up would save me typing."]
    quiet: ["Message reactions\n\nIt would be nice in groups too."]

  - id: other-side
    impact: high
    answered: [older|old-version|fallback|fall-back|unsupported|compatib*]
    overlaps: [older|old ... version|app, not support]
    gap: It doesn't say what someone gets whose app doesn't support <feature>.
    subject: Someone whose app doesn't support it
    question: What should the other person get if their app doesn't support <feature> yet?
    why: People update at different times, so both versions will meet.
    options:
      - text: A plain-text stand-in that says what was meant
        recommended: nothing is lost on the way
        statement: Someone whose app doesn't support <feature> gets a plain-text stand-in.
        scenarios:
          - The other person has an older version | It is sent to them | They see a line of text in its place
      - text: Nothing; the sender is told that it can't reach them
        statement: Someone whose app doesn't support <feature> gets nothing, and the sender is told.
        scenarios:
          - The other person has an older version | Someone tries it | They are told that it can't be delivered
    fires: ["Message reactions\n\nA thumbs-up would save me typing."]
    quiet: ["Message reactions\n\nIt would be nice, with a fallback for older apps."]
