topic: Playing video and audio
for: feature
noun: recording
when:
  - play|watch|listen|stream ... video|audio|music|podcast|song|episode|voice-message|voice-note|=recording|=recordings
  - video|audio|media|music player
  - playback
  - picture-in-picture
unless: [role play, video game|call, voice message|note, autoplay|auto-play|gif]
concerns:
  - id: speed
    impact: high
    subject: Whether the playback speed is remembered
    when: [speed|faster|slower|2x]
    answered: [remember*|persist*|reset|default|per]
    gap: It doesn't say whether a chosen speed carries over.
    question: Does the chosen speed carry over to the next thing that is played?
    why: Choosing it each time is tedious, but a remembered speed can surprise people.
    options:
      - text: Yes, until they change it
        recommended: people who listen faster usually always do
        statement: The chosen playback speed applies to everything played until it is changed.
        scenarios:
          - Double speed was chosen | The next recording starts | It plays at double speed
      - text: No, each starts at normal speed
        statement: Every recording starts at normal speed.
        scenarios:
          - Double speed was chosen | The next recording starts | It plays at normal speed
    fires: [Add playback speed control]
    quiet: [Remember the playback speed]

  - id: leaving
    impact: high
    subject: Playback after leaving the screen
    unless: [speed|subtitle|caption|volume|quality|loop|seek|button, position|resume|remember|raise|ear|proximity, =controls]
    answered: [background|picture-in-picture|pip|screen-off|lock*|floating|minimi*]
    gap: It doesn't say whether playing goes on when someone leaves the screen.
    question: Does it keep playing when someone moves to another screen or app?
    why: Listeners expect it to go on; viewers are startled when it does.
    options:
      - text: Audio goes on, and video pauses
        recommended: it is what people are used to
        statement: When the person leaves the screen, audio keeps playing and video pauses.
        scenarios:
          - A video is playing | <A user> switches app | It pauses
          - Audio is playing | <A user> switches app | It keeps playing
      - text: Everything goes on
        statement: Audio and video keep playing when the person leaves the screen.
        scenarios:
          - A video is playing | <A user> switches app | It keeps playing
      - text: Everything pauses
        statement: Playback pauses when the person leaves the screen.
        scenarios:
          - Audio is playing | <A user> switches app | It pauses
    fires: [Listen to podcasts in the app]
    quiet: [Play audio in the background, Resume audio playback where I stopped]

  - id: resume
    impact: medium
    subject: Coming back to something half played
    unless: [speed|subtitle|caption|volume|quality|loop|seek|button|picture-in-picture]
    answered: [resume|left-off|position|beginning]
    gap: It doesn't say where a half-played recording starts next time.
    question: When someone comes back to something half played, where does it start?
    why: Finding the place again in a long recording is tedious.
    options:
      - text: Where they stopped
        recommended: nobody has to hunt for their place
        statement: A half-played recording resumes where the person stopped.
        scenarios:
          - Playback stopped at 5:00 | <A user> plays it again | It starts at 5:00
      - text: At the beginning
        statement: A recording always starts at the beginning.
        scenarios:
          - Playback stopped at 5:00 | <A user> opens it again | It starts at 0:00
    fires: [Add a video player]
    quiet: [The video player should resume where I left off]
