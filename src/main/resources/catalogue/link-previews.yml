topic: Link previews
for: feature
in: [brief, app]
when:
  - link|url preview|card
  - preview|embed ... of|for ... link|url
  - preview card
  - opengraph|open-graph|unfurl*
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|ip|privacy
concerns:
  - id: fetcher
    point: links.fetching
    impact: high
    subject: Who fetches a link's preview
    unless: [disable|turn-off|hide|remove]
    answered: [proxy|sender|server-side]
    gap: It doesn't say who fetches a link's preview.
    question: "Who contacts the linked site to make the preview: the sender's device, our server, or each reader's?"
    why: Whoever does reveals their address and interest to that site.
    options:
      - text: The sender's device, and travels with the text
        recommended: only someone who knows the link is exposed
        statement: A link's preview is fetched by the sender's device, and travels with the text.
        scenarios:
          - A link is sent | A reader sees its preview | The reader contacts nobody
      - text: Our server
        statement: A link's preview is fetched by our server.
        scenarios:
          - A link is sent | A reader sees its preview | Only the server contacts the site
    fires: [Show link previews in chats]
    quiet: [Show a print preview of the chat]

  - id: removing
    impact: high
    subject: Whether one preview can be dropped
    unless: [disable|turn-off|hide]
    answered: [dismiss|before-send*]
    gap: It doesn't say whether one preview can be dropped.
    question: Can the sender remove or check the preview before sending?
    why: It may show a spoiler or the wrong picture.
    options:
      - text: Shown, and can be removed
        recommended: the sender knows what goes out
        statement: Before sending, a link's preview is shown, and can be removed.
        scenarios:
          - A link is typed | The preview is ready | It has a close button
      - text: Not shown
        statement: Before sending, a link's preview is not shown.
        scenarios:
          - A link is typed | The preview is ready | It appears only after sending
    fires: [Show link previews in chats]
    quiet: [Show a print preview of the chat]

  - id: direction
    point: setting-reach
    impact: high
    subject: Which previews the switch turns off
    when: [disable|turn-off|hide|remove]
    answered: [sent|received|both]
    gap: It doesn't say which previews the switch turns off.
    question: Does turning previews off stop the ones that the person sends, the ones they see, or both?
    why: One is about privacy and the other about clutter.
    options:
      - text: Both making and showing them
        recommended: off means off
        statement: Turning previews off stops both making and showing them.
        scenarios:
          - Previews are off | A link with a preview arrives | Only the link is shown
      - text: Only making them
        statement: Turning previews off stops only making them.
        scenarios:
          - Previews are off | A link with a preview arrives | The preview is shown
    fires: [Turn off link previews in chats]
    quiet: [Show a print preview of the chat]
