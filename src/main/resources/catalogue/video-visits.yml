topic: Consultations by video
for: feature
in: [brief, app]
when: [telehealth|telemedicine, video|virtual|online|remote consultation|visit|appointment, virtual waiting-room]
concerns:
  - id: joining
    impact: high
    point: link-access
    gap: It doesn't say how people join a video visit.
    subject: How people join a video visit
    question: How does the person get into the call?
    why: A forwarded link could put a stranger in a private consultation.
    options:
      - text: By a link, then waiting until they are let in
        recommended: there is nothing to install or remember
        statement: People join a video visit by link and wait until the host lets them in.
        scenarios:
          - Someone has the link | They open it | They wait to be let in
      - text: By signing in to their account
        statement: People sign in to join a video visit.
        scenarios:
          - Someone has the link | They open it | They are asked to sign in
    fires: [Offer video consultations]
    quiet: [Upload a video]

  - id: dropped
    impact: high
    gap: It doesn't say what happens when a video visit fails.
    subject: What happens when a video visit fails
    question: What happens if the video fails or one side never joins?
    why: The slot is used and may have been paid for.
    options:
      - text: It carries on by phone, or is rebooked free
        recommended: the visit isn't wasted
        statement: A failed video visit carries on by phone or is rebooked free of charge.
        scenarios:
          - The video won't connect | The visit is due | The host is shown a phone number
      - text: They must book again
        statement: A failed video visit has to be booked again.
        scenarios:
          - The video won't connect | The visit is due | They book again
    fires: [Offer video consultations]
    quiet: [Upload a video]

  - id: recorded
    impact: high
    answered: [record*]
    gap: It doesn't say whether a video visit is recorded.
    subject: Whether a video visit is recorded
    question: Are the calls recorded?
    why: Recordings need consent and safe keeping.
    options:
      - text: "No"
        recommended: there is nothing to protect
        statement: Video visits are not recorded.
        scenarios:
          - A visit is under way | It ends | No recording exists
      - text: Only when both sides agree
        statement: A video visit is recorded only when both sides agree.
        scenarios:
          - A visit is under way | It ends | A recording exists if both agreed
    fires: [Offer video consultations]
    quiet: [Upload a video]
