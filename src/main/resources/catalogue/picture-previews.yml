topic: How pictures are previewed
for: feature
in: [brief, app]
when:
  - crop*|aspect-ratio|focal-point|letterbox|uncropped & thumbnail|preview|timeline|feed|tl
  - thumbnail|image-preview|photo-preview & size|bigger|larger|smaller|full
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
unless: [avatar|profile-picture|link]
concerns:
  - id: tall
    impact: high
    subject: How very tall or wide pictures are previewed
    answered: [max*|limit|tall]
    gap: It doesn't say how very tall or wide pictures are previewed.
    question: What happens to a very tall or very wide picture?
    why: Shown whole, one picture can fill several screens.
    options:
      - text: Cut at a maximum size, with a sign that there is more
        recommended: scrolling stays easy
        statement: A very tall or wide picture is previewed cut at a maximum size, with a sign that there is more.
        scenarios:
          - A picture is five screens tall | It is in the list | Part of it is shown
      - text: Whole, shrunk to fit
        statement: A very tall or wide picture is previewed whole, shrunk to fit.
        scenarios:
          - A picture is five screens tall | It is in the list | All of it is shown, small
    fires: [Don't crop images in the timeline]
    quiet: [Crop the avatar preview]

  - id: several
    impact: high
    subject: How several pictures are previewed together
    answered: [grid|carousel|multiple]
    gap: It doesn't say how several pictures are previewed together.
    question: How are several pictures of different shapes laid out together?
    why: A tidy grid needs cropping.
    options:
      - text: In a cropped grid
        recommended: it is compact
        statement: Several pictures are previewed in a cropped grid.
        scenarios:
          - Four have different shapes | They are in the list | They fill a grid
      - text: Whole, in a row to swipe through
        statement: Several pictures are previewed whole, in a row to swipe through.
        scenarios:
          - Four have different shapes | They are in the list | Each is uncropped
    fires: [Don't crop images in the timeline]
    quiet: [Crop the avatar preview]

  - id: chooser
    impact: high
    subject: Who decides how a picture is previewed
    answered: [setting|option|focal*|author]
    gap: It doesn't say who decides how a picture is previewed.
    question: "Who decides how it is previewed: the reader in their settings, or the sender for each picture?"
    why: Senders know what matters; readers know their screen.
    options:
      - text: The reader's setting
        recommended: lists look consistent
        statement: How a picture is previewed is decided by the reader's setting.
        scenarios:
          - A picture is posted | It is previewed | It follows that setting
      - text: The sender, for each picture
        statement: How a picture is previewed is decided by the sender, for each picture.
        scenarios:
          - A picture is posted | It is previewed | It follows their choice
    fires: [Don't crop images in the timeline]
    quiet: [Crop the avatar preview]
