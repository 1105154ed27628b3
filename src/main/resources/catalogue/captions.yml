topic: Subtitles and transcripts
for: feature
in: [brief]
when: [subtitle|caption|transcript & video|course|lesson|webinar|podcast|episode|lecture]
unless: [photo|image|chat|font|size]
concerns:
  - id: made
    impact: high
    answered: [auto*|upload]
    gap: It doesn't say how subtitles are made.
    subject: How subtitles are made
    question: Are they generated automatically, or supplied by whoever makes the content?
    why: Automatic ones get names and jargon wrong.
    options:
      - text: Generated, and the author can correct them
        recommended: everything gets them
        statement: Subtitles and transcripts are generated, and the author can correct them.
        scenarios:
          - A recording is uploaded | It is published | It has generated text
      - text: Supplied by the author
        statement: Subtitles and transcripts are supplied by the author.
        scenarios:
          - A recording is uploaded | It is published | It has text only if supplied
    fires: [Add subtitles to course videos]
    quiet: [Add a caption to a photo or video]

  - id: library
    impact: high
    point: existing-items
    gap: It doesn't say whether existing recordings get subtitles.
    subject: Whether existing recordings get subtitles
    question: Must what is already published get them too?
    why: The back catalogue is most of the cost.
    options:
      - text: Yes, all of it
        recommended: people who need them can use everything
        statement: Existing recordings get subtitles or transcripts too.
        scenarios:
          - A recording was published last year | The feature launches | It gets them
      - text: Only new content
        statement: Only new recordings get subtitles or transcripts.
        scenarios:
          - A recording was published last year | The feature launches | It has none
    fires: [Add subtitles to course videos]
    quiet: [Add a caption to a photo or video]
