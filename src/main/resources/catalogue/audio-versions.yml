topic: Listening to articles
for: feature
in: [brief]
when: [audio version|narration, listen to ... article|blog-post, text-to-speech|read-aloud & article|lesson|story|blog]
concerns:
  - id: voice
    impact: high
    answered: [text-to-speech|ai|generated]
    gap: It doesn't say who reads an article aloud.
    subject: Who reads an article aloud
    question: Is it read by a generated voice, or recorded by a person?
    why: Recordings sound better, but only a few pieces will get one.
    options:
      - text: A generated voice, for every piece
        recommended: nothing is left out
        statement: Every piece is read by a generated voice.
        scenarios:
          - A piece is published | A reader wants to listen | They can listen at once
      - text: Recorded, for chosen pieces
        statement: Chosen pieces get a recording.
        scenarios:
          - A piece is published | A reader wants to listen | They can listen only if it was recorded
    fires: [Add an audio version of each article]
    quiet: [Listen to a podcast]

  - id: corrected
    impact: high
    gap: It doesn't say what a correction does to the audio.
    subject: What a correction does to the audio
    question: When the text is corrected, what happens to the audio?
    why: The mistake lives on in it.
    options:
      - text: It is withdrawn until it has been made again
        recommended: both versions say the same
        statement: Audio is withdrawn on a correction until it has been made again.
        scenarios:
          - A piece has audio | Its text is corrected | The old audio is withdrawn
      - text: It stays as it was
        statement: Audio is not changed by corrections to the text.
        scenarios:
          - A piece has audio | Its text is corrected | The old audio plays
    fires: [Add an audio version of each article]
    quiet: [Listen to a podcast]
