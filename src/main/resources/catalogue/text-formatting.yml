topic: Formatting in messages and posts
for: feature
in: [brief, app]
when:
  - markdown|bold|italic|italics|strikethrough|rich-text|monospace|text-formatting|code-block|bbcode|latex & message|sms|msg|=texts|post|toot|=statuses|tweet|chat|conversation|convo|compose*|bio|support|formatting
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [unread|export|readme|notebook]
concerns:
  - id: styles
    impact: high
    subject: Which text styles are offered
    answered: [bold & italic & only, heading|subset]
    gap: It doesn't say which text styles are offered.
    question: "Which formatting is included: a few inline styles, or also lists, headings and links?"
    why: Each style must be drawn everywhere, and disguised links can deceive.
    options:
      - text: Bold, italic, strikethrough and code only
        recommended: it covers most needs safely
        statement: Formatting covers bold, italic, strikethrough and code only.
        scenarios:
          - Someone writes a heading and a bold word | It is shown | Only the bold word is styled
      - text: Inline styles, lists, quotes, headings and links
        statement: Formatting covers inline styles, lists, quotes, headings and links.
        scenarios:
          - Someone writes a heading and a bold word | It is shown | Both are styled
    fires: [Bold and italic text in messages]
    quiet: [Show unread messages in bold]

  - id: entry
    impact: high
    subject: How formatting is entered
    answered: [markdown|toolbar|asterisk|syntax|bbcode]
    gap: It doesn't say how formatting is entered.
    question: Do people type marks such as *stars*, or select text and pick a style?
    why: Typed marks also catch text that was never meant as formatting.
    options:
      - text: By selecting text and picking a style
        recommended: nothing is styled by accident
        statement: Formatting is applied by selecting text and picking a style.
        scenarios:
          - Someone types 2*3*4 | They send it | It arrives as typed
      - text: By typing marks around the text
        statement: Formatting is applied by typing marks around the text.
        scenarios:
          - Someone types 2*3*4 | They send it | The 3 is styled unless escaped
    fires: [Bold and italic text in messages]
    quiet: [Show unread messages in bold]

  - id: elsewhere
    point: mechanics-sent.other-side
    impact: high
    subject: What readers without formatting see
    answered: [plain-text|fallback|fall-back]
    gap: It doesn't say what readers without formatting see.
    question: What do people see in an app or notification that can't show the formatting?
    why: Dropping a strikethrough silently can reverse the meaning.
    options:
      - text: The text with plain marks around the styled words
        recommended: the meaning survives
        statement: Where formatting can't be shown, readers see the text with plain marks around the styled words.
        scenarios:
          - A styled text was sent | It is read in an older app | The marks are visible
      - text: The bare text
        statement: Where formatting can't be shown, readers see the bare text.
        scenarios:
          - A styled text was sent | It is read in an older app | No marks are visible
    fires: [Bold and italic text in messages]
    quiet: [Show unread messages in bold]
