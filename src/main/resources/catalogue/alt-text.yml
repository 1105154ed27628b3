topic: Picture descriptions and captions
for: feature
in: [brief, app]
when:
  - alt-text|alternative-text|alt-tag|alt-attribute
  - photo|picture|image|pic|video|media|attachment|gif description|caption
  - caption|describe|description ... photo|picture|image|pic|video|media|attachment|gif
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|alt-text
unless: [product|seo|subtitle|docker]
concerns:
  - id: missing
    impact: high
    when: [remind*|warn*|require*|missing|add|support|forget]
    subject: What happens when a picture has no description
    unless: [caption]
    answered: [remind*|warn*|require*|mandatory|optional]
    gap: It doesn't say what happens when a picture has no description.
    question: What happens when someone posts a picture with no description?
    why: Without a nudge most pictures go undescribed.
    options:
      - text: It brings a reminder that can be skipped or turned off
        recommended: it helps without blocking
        statement: A picture with no description brings a reminder that can be skipped or turned off.
        scenarios:
          - A picture has none | The person posts it | They are reminded
      - text: It can't be posted
        statement: A picture with no description can't be posted.
        scenarios:
          - A picture has none | The person posts it | It is refused
      - text: It is posted without comment
        statement: A picture with no description is posted without comment.
        scenarios:
          - A picture has none | The person posts it | It is posted
    fires: [Add image descriptions to posts]
    quiet: [Add alt text to product photos]

  - id: shown
    impact: high
    unless: [caption]
    subject: Who sees a picture's description
    answered: [hover|tooltip|visible|badge|screen-reader]
    gap: It doesn't say who sees a picture's description.
    question: Is the text only for screen readers, or can everyone see it?
    why: It changes what people write there.
    options:
      - text: Read by screen readers, and shown to anyone on a tap
        recommended: it helps more people
        statement: A picture's description is read by screen readers, and shown to anyone on a tap.
        scenarios:
          - A picture has one | A sighted reader sees it | A badge opens it
      - text: Always shown under the picture
        statement: A picture's description is always shown under the picture.
        scenarios:
          - A picture has one | A sighted reader sees it | It is under the picture
      - text: For screen readers only
        statement: A picture's description is for screen readers only.
        scenarios:
          - A picture has one | A sighted reader sees it | It isn't shown
    fires: [Add image descriptions to posts]
    quiet: [Add alt text to product photos]

  - id: later
    impact: high
    subject: Whether a description can be changed afterwards
    answered: [edit*|after*]
    gap: It doesn't say whether a description can be changed afterwards.
    question: Can it be added or corrected after sending?
    why: The omission is usually noticed afterwards.
    options:
      - text: Before or after sending
        recommended: lapses can be mended
        statement: A picture's description can be written before or after sending.
        scenarios:
          - A picture was sent without one | Its author opens it | They can add it
      - text: Only before sending
        statement: A picture's description can be written only before sending.
        scenarios:
          - A picture was sent without one | Its author opens it | They can't add it
    fires: [Add image descriptions to posts]
    quiet: [Add alt text to product photos]

  - id: each
    impact: high
    subject: Whether each picture has its own text
    when: [caption]
    answered: [each|per-image]
    gap: It doesn't say whether each picture has its own text.
    question: With several pictures, does each get its own text?
    why: One text for all is quicker but describes none.
    options:
      - text: One text for each picture
        recommended: it stays with its picture
        statement: With several pictures, there is one text for each picture.
        scenarios:
          - Three are attached | The person writes a caption | It belongs to the selected one
      - text: One text for all
        statement: With several pictures, there is one text for all.
        scenarios:
          - Three are attached | The person writes a caption | It covers all three
    fires: [Add a caption to a photo in a chat]
    quiet: [Add alt text to product photos]
