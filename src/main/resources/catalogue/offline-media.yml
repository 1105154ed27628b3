topic: Downloads for offline use
for: feature
in: [brief]
when:
  - download ... lesson|course|episode|video|movie|podcast|song|article & offline
  - offline viewing|listening|reading|playback
  - watch|listen ... offline
concerns:
  - id: expiry
    impact: high
    gap: It doesn't say how long downloads keep working.
    subject: How long downloads keep working
    question: Do downloads keep working after someone's access has ended?
    why: A device that stays offline can't be told.
    options:
      - text: No; they need a check online every 30 days
        recommended: paid content stays paid
        statement: Downloads play only in the app and need a check online every 30 days.
        scenarios:
          - A subscription has ended | A download is opened offline | It stops within 30 days
      - text: Yes, they are theirs to keep
        statement: Downloads keep working for good.
        scenarios:
          - A subscription has ended | A download is opened offline | It plays
    fires: [Download lessons to watch offline]
    quiet: [Download the report]

  - id: progress
    impact: high
    gap: It doesn't say whether offline use counts as progress.
    subject: Whether offline use counts as progress
    question: Does what someone watches or finishes offline count once they reconnect?
    why: They may have moved on elsewhere meanwhile.
    options:
      - text: Yes, and the furthest point wins
        recommended: nothing has to be repeated
        statement: Offline progress is sent on reconnecting, and the furthest point is kept.
        scenarios:
          - Something was finished offline | The device reconnects | It counts as finished
      - text: "No"
        statement: Offline use is not recorded.
        scenarios:
          - Something was finished offline | The device reconnects | It counts as unfinished
    fires: [Download lessons to watch offline]
    quiet: [Download the report]
