topic: Carrying on where one left off
for: feature
in: [brief]
when:
  - continue-watching|continue-listening|continue-reading
  - resume ... where & video|lesson|course|episode|watch*|playback|book|article
  - where ... left off & video|lesson|course|episode|watch*|playback|book|article
concerns:
  - id: devices
    impact: high
    answered: [device]
    gap: It doesn't say whether the position follows between devices.
    subject: Whether the position follows between devices
    question: Does the position follow the person to their other devices?
    why: It then has to be saved to their account as they go.
    options:
      - text: Yes, the latest position wins
        recommended: people switch devices all the time
        statement: The position is kept with the account, and the latest one wins.
        scenarios:
          - Someone stopped halfway on a phone | They open it on a laptop | It resumes halfway
      - text: No, each device keeps its own
        statement: Each device keeps its own position.
        scenarios:
          - Someone stopped halfway on a phone | They open it on a laptop | It starts from the beginning
    fires: [Resume a video where they left off]
    quiet: [Upload a resume]

  - id: finished
    impact: high
    gap: It doesn't say when something counts as finished.
    subject: When something counts as finished
    question: If someone stopped just before the end, does it resume there or count as finished?
    why: Otherwise the list fills with closing credits.
    options:
      - text: Past 95% counts as finished
        recommended: only unfinished things are offered
        statement: Anything past 95% counts as finished and starts afresh.
        scenarios:
          - Someone stopped at 97% | They come back | It counts as finished
      - text: It resumes until the very end
        statement: Only reaching the end counts as finished.
        scenarios:
          - Someone stopped at 97% | They come back | It resumes at 97%
    fires: [Resume a video where they left off]
    quiet: [Upload a resume]
