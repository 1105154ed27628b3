topic: Voice messages
for: feature
in: [brief, app]
when:
  - voice|audio message|note|memo|clip|messaging|mail
  - record ... voice|audio & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
  - push-to-talk|walkie-talkie
unless: [audio of ... call, call recording, error message, voicemail]
concerns:
  - id: control
    impact: high
    subject: How a voice recording is started and stopped
    unless: [play*|listen|speed|earpiece|speaker|seek]
    answered: [hold|lock|tap|raise|ear]
    gap: It doesn't say how a voice recording is started and stopped.
    question: Does someone hold a button while recording, or tap once to start and again to stop?
    why: Holding is tiring for long messages; tapping records by accident.
    options:
      - text: While the button is held, with a slide to lock it
        recommended: it suits short and long messages
        statement: A voice message is recorded while the button is held, with a slide to lock it.
        scenarios:
          - A chat is open | The person presses the microphone | It records until released or locked
      - text: From one tap until the next
        statement: A voice message is recorded from one tap until the next.
        scenarios:
          - A chat is open | The person presses the microphone | It records until tapped again
    fires: [Add voice messages]
    quiet: [Record the audio of a call]

  - id: review
    impact: high
    subject: Whether a voice message can be heard before it goes
    unless: [play*|speed|earpiece|speaker|seek]
    answered: [preview|review|before-sending]
    gap: It doesn't say whether a voice message can be heard before it goes.
    question: Can people listen to a recording and discard it before it is sent?
    why: A slip of the finger otherwise sends whatever was said.
    options:
      - text: Yes, it can be played, discarded or sent
        recommended: mistakes can be caught
        statement: A finished recording can be played, discarded or sent.
        scenarios:
          - A person has recorded a message | They stop recording | Nothing goes until they press Send
      - text: No, it is sent at once
        statement: A finished recording is sent at once.
        scenarios:
          - A person has recorded a message | They stop recording | It is sent
    fires: [Add voice messages]
    quiet: [Record the audio of a call]

  - id: next
    impact: high
    subject: What plays after a voice message
    when: [play*|listen|speed|earpiece|speaker|seek]
    answered: [consecutive|next|continuous*]
    gap: It doesn't say what plays after a voice message.
    question: When one voice message ends, does the next one play by itself?
    why: Several in a row are tedious to start one by one.
    options:
      - text: The next unheard one in the row plays
        recommended: it can be heard hands-free
        statement: When a voice message ends, the next unheard one in the row plays.
        scenarios:
          - Three arrived in a row | The first finishes | The second starts
      - text: Playback stops
        statement: When a voice message ends, playback stops.
        scenarios:
          - Three arrived in a row | The first finishes | Nothing more plays
    fires: [Play voice messages through the earpiece]
    quiet: [Record the audio of a call]

  - id: interrupted
    impact: high
    subject: What an interruption does to a voice message
    answered: [interrupt*|background|leave]
    gap: It doesn't say what an interruption does to a voice message.
    question: What happens if a call comes in or the person leaves the chat part-way through?
    why: A long message may be lost or have to be started again.
    options:
      - text: Paused and kept, to carry on later
        recommended: nothing is lost
        statement: An interrupted voice message is paused and kept, to carry on later.
        scenarios:
          - A voice message is under way | A call comes in | It can be resumed
      - text: Stopped, to be started afresh
        statement: An interrupted voice message is stopped, to be started afresh.
        scenarios:
          - A voice message is under way | A call comes in | It starts from the beginning
    fires: [Add voice messages]
    quiet: [Record the audio of a call]
