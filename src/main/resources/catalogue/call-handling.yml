topic: Making and answering calls
for: feature
in: [brief, app]
when:
  - incoming|missed|outgoing|accidental =call|=calls
  - =call screen|button|log|history|waiting|volume|quality
  - answer|reject|decline|hang-up|end ... =call|=calls
  - speakerphone|headset|bluetooth|earpiece|speaker & =call|=calls|=calling
  - during a|the call
unless:
  - api|function|method|rpc|system-call|center|centre|customer|agent|record|verification
  - reject|decline ... call ... message|sms|msg|=texts|text
  - quick response
concerns:
  - id: route
    impact: high
    subject: Where a call's sound goes
    when: [speakerphone|headset|bluetooth|earpiece|speaker|volume]
    answered: [automatic*|switch]
    gap: It doesn't say where a call's sound goes.
    question: When a headset is connected or drops out mid-call, where does the sound go?
    why: A private call may suddenly play out loud.
    options:
      - text: It follows the headset, and falls back to the earpiece
        recommended: it never turns loud by itself
        statement: A call's sound follows the headset, and falls back to the earpiece.
        scenarios:
          - A call is on a headset | The headset disconnects | It moves to the earpiece
      - text: It stays where the person put it until they switch
        statement: A call's sound stays where the person put it until they switch.
        scenarios:
          - A call is on a headset | The headset disconnects | They are asked where it should go
    fires: [Answer a call with a bluetooth headset]
    quiet: [Log each outgoing call to the api]

  - id: system
    impact: high
    when: [log|history|screen|system|integrat*|native]
    subject: Whether calls are part of the phone's own calling
    answered: [native|system|dialer]
    gap: It doesn't say whether calls are part of the phone's own calling.
    question: Do these calls use the phone's own call screen and call history, or stay inside the app?
    why: The phone's history can be read by other apps and synced elsewhere.
    options:
      - text: Only in the app, unless the person allows more
        recommended: who was called stays private
        statement: Calls appear only in the app, unless the person allows more.
        scenarios:
          - A call has ended | The phone's call history is opened | The call is not listed
      - text: In the phone's own call screen and history
        statement: Calls appear in the phone's own call screen and history.
        scenarios:
          - A call has ended | The phone's call history is opened | The call is listed
    fires: [Show missed calls in the call log]
    quiet: [Log each outgoing call to the api]

  - id: busy
    impact: high
    when: [waiting|busy|another|during|incoming]
    subject: What a second call does
    unless: [log|history|button]
    answered: [busy|waiting|hold]
    gap: It doesn't say what a second call does.
    question: What happens when a call comes in during another one?
    why: The caller needs to know why nobody answers.
    options:
      - text: It is announced, and can be taken or declined
        recommended: nothing urgent is missed
        statement: A call that comes in during another is announced, and can be taken or declined.
        scenarios:
          - A call is under way | Another comes in | The person chooses
      - text: It gets a busy signal and is listed as missed
        statement: A call that comes in during another gets a busy signal and is listed as missed.
        scenarios:
          - A call is under way | Another comes in | The caller hears busy
    fires: [Answer an incoming call]
    quiet: [Log each outgoing call to the api]

  - id: slip
    impact: high
    subject: How an accidental call is prevented
    when: [button|accidental*|outgoing]
    unless: [hide|remove ... button]
    answered: [confirm*]
    gap: It doesn't say how an accidental call is prevented.
    question: Does one tap start the call, or is it confirmed first?
    why: A call can't be taken back once it rings.
    options:
      - text: After a confirmation
        recommended: a slip rings nobody
        statement: A call starts after a confirmation.
        scenarios:
          - A chat is open | The call button is tapped | The person is asked
      - text: On one tap
        statement: A call starts on one tap.
        scenarios:
          - A chat is open | The call button is tapped | It rings at once
    fires: [Add a call button to the chat]
    quiet: [Log each outgoing call to the api]
