topic: Voice and video calls
process: true
noun: call
when:
  - voice|video|audio|group|conference =call|=calls|=calling
  - video chat|conference|conferencing|meeting|consultation
  - screen sharing
  - share ... screen
  - record ... =call|=calls
  - call recording
unless:
  - api|function|method|system|rpc call
  - share ... to|from|on ... screen
  - incoming|missed|accidental =call|=calls
  - headset|speakerphone|bluetooth
concerns:
  - id: size
    impact: high
    subject: How many people can be in a call
    when:
      - ^ voice|video|audio|group|conference call|chat
      - add|support|want|need|make|start|have|offer|allow ... call|chat|conference|meeting|consultation
    unless: [during|record|button|mute|screen|background|sound|ringtone|notification, in ... call]
    answered: [<number> people|participant|member|user, one-to-one|one-on-one|1-1]
    gap: It doesn't say how many people can be in a call.
    question: How many people must be able to take part in one call?
    why: Calls between two people are much simpler and cheaper than group calls.
    options:
      - text: Up to 8
        recommended: it covers two people and most small groups
        statement: A call holds up to 8 people.
        scenarios:
          - A call has 8 people | Another tries to join | They are told it is full
      - text: Just two
        statement: A call is between two people only.
        scenarios:
          - Two people are in a call | A third tries to join | It is refused
      - text: Up to 50
        statement: A call holds up to 50 people.
        scenarios:
          - A call has 49 people | Another joins | Everyone can hear them
    fires: [Add video calls]
    quiet: [Add video calls for 12 people, Retry the API call, Resize the video call window]

  - id: starting
    impact: high
    subject: How a call starts
    when:
      - ^ voice|video|audio|group|conference call|chat
      - add|support|want|need|make|start|have|offer|allow ... call|chat|conference|meeting|consultation
    unless: [during|record|button|mute|screen|background|sound|ringtone|notification, in ... call]
    answered: [ring|link|schedul*|book|appointment|invit*|incoming]
    gap: It doesn't say how people get into a call.
    question: Does a call ring the other people, or do they join when they are ready?
    why: Ringing has to reach people even when the app is closed; joining needs an agreed time.
    options:
      - text: It rings, like a phone
        recommended: it is what people expect of a call
        statement: Starting a call rings the other people, and anyone who doesn't answer sees a missed call.
        scenarios:
          - The other person has the app closed | <A user> calls them | Their device rings
      - text: They join from a link or invitation
        statement: People join a call from a link or invitation; nobody's device rings.
        scenarios:
          - A call is under way | An invited person opens the link | They join it
    fires: [Add voice calls]
    quiet: [Join a video call from a link]

  - id: recording
    impact: high
    subject: Consent to recording a call
    when: [record]
    answered: [consent|agree|announce*|notif*|inform*|permission]
    gap: It doesn't say whether the others must agree to being recorded.
    question: Must the other people agree before a call is recorded?
    why: In many places it is illegal to record someone without their consent.
    options:
      - text: Yes, everyone must agree
        recommended: it is the safest choice wherever people are
        statement: A call is recorded only after everyone in it has agreed.
        scenarios:
          - One person has not agreed | Someone starts recording | Nothing is recorded
      - text: They are told, and can leave
        statement: Everyone in a call is told when recording starts, and sees a sign while it runs.
        scenarios:
          - A call is under way | Someone starts recording | Everyone is told
    fires: [Let agents record calls]
    quiet: [Record calls with consent]

  - id: screen
    impact: high
    subject: What screen sharing shows
    when: [screen sharing, share ... screen]
    answered: [window|tab|entire|whole|region|area]
    gap: It doesn't say how much of the screen is shared.
    question: Do people share their whole screen, or can they pick one window?
    why: A whole screen can expose private messages and notifications.
    options:
      - text: They pick a window or the whole screen
        recommended: people show only what they mean to
        statement: A person sharing their screen picks one window or the whole screen.
        scenarios:
          - One window is shared | Another window opens | The others do not see it
      - text: Always the whole screen
        statement: Screen sharing shows the whole screen.
        scenarios:
          - The screen is shared | Another window opens | The others see it
    fires: [Add screen sharing]
    quiet: [Screen sharing of a single window]
