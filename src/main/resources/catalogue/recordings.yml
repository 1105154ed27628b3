topic: Recordings of live sessions
for: feature
in: [brief, app]
when:
  - webinar|class|lecture|lesson|session|event|livestream =recording|=recordings|replay
  - record ... webinar|lecture|live-class|live-session
  - on-demand & webinar|class|recording
unless: [analytics|heatmap|debug]
concerns:
  - id: who
    impact: high
    point: who-sees
    gap: It doesn't say who can watch a recording.
    subject: Who can watch a recording
    question: Who can watch the recording, and for how long?
    why: An open recording is a reason not to register or pay.
    options:
      - text: Those who registered, for as long as the host leaves it up
        recommended: it keeps its value
        statement: A recording is open to those who registered until the host takes it down.
        scenarios:
          - Someone didn't register | They open the recording | They are asked to register
      - text: Anyone with the link
        statement: A recording is open to anyone with its link.
        scenarios:
          - Someone didn't register | They open the recording | It plays
    fires: [Make webinar recordings available afterwards]
    quiet: [Add session replay for analytics]

  - id: review
    impact: high
    gap: It doesn't say whether a recording is checked first.
    subject: Whether a recording is checked first
    question: Does it go up by itself, or after the host has checked it?
    why: It may show participants' names, faces and questions.
    options:
      - text: After the host releases it
        recommended: private moments can be cut
        statement: A recording is available once the host releases it.
        scenarios:
          - A session has ended | Its recording is ready | It waits for the host
      - text: By itself
        statement: A recording is available as soon as it is ready.
        scenarios:
          - A session has ended | Its recording is ready | It is available
    fires: [Make webinar recordings available afterwards]
    quiet: [Add session replay for analytics]
