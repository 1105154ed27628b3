topic: Which conversations and people a change reaches
kind: phrases
in: [app]
needs: [chat|conversation|sms|mms|messenger|contact|group|call|message]
concerns:
  - id: blocked-groups
    impact: high
    when: [block|blocked & =group|=groups]
    unless: [block ... =group|=groups & unknown|spam]
    answered: [hide|leave]
    subject: What happens in groups shared with someone blocked
    gap: It doesn't say what happens in groups shared with someone blocked.
    question: In a group that both are already in, are the blocked person's messages hidden, or still shown?
    why: Hiding them leaves gaps in the conversation; showing them defeats the block.
    options:
      - text: Hidden behind a line that can be opened
        recommended: the others' replies still make sense
        statement: In a shared group, a blocked person's messages are hidden behind a line that can be opened.
        scenarios:
          - Both are in a group | The blocked person writes there | A collapsed line appears
      - text: Hidden without trace
        statement: In a shared group, a blocked person's messages are hidden without trace.
        scenarios:
          - Both are in a group | The blocked person writes there | Nothing appears
      - text: Still shown
        statement: In a shared group, a blocked person's messages are still shown.
        scenarios:
          - Both are in a group | The blocked person writes there | The message appears
    fires: ["Blocked people can still write in my groups\n\nI miss this."]
    quiet: ["Blocked people can still call me\n\nI miss this."]

  - id: system-lines
    impact: high
    when: [hide|disable|remove|stop|turn-off|suppress ... ... ... joined|=joins|left|now-using|changed|updated & message|notice|notification|thread]
    answered: [existing|already|old]
    point: existing-items
    subject: What happens to the automatic lines already there
    gap: It doesn't say what happens to the automatic lines already there.
    question: Should these notices stop altogether, or still be recorded in the conversation without alerting or moving it to the top?
    why: Some of them tell people something they need, such as who can now read along.
    options:
      - text: Recorded quietly, with no alert and no new conversation
        recommended: the information is kept and the noise goes
        statement: Such notices are recorded in an existing conversation, with no alert and no new conversation.
        scenarios:
          - Such an event happens | Someone opens the conversation later | A small line is there
      - text: Not shown at all
        statement: Such notices are not shown at all.
        scenarios:
          - Such an event happens | Someone opens the conversation later | Nothing is there
    fires: ["Hide the notice that a contact has joined\n\nI miss this."]
    quiet: ["Hide a contact\n\nI miss this."]

  - id: plain-sms
    impact: high
    when: [=sms|=mms & encrypted|secure|push|data & both|also|too|only]
    unless: [fallback|fall-back|send ... as]
    answered: [only]
    subject: Whether plain SMS is covered too
    gap: It doesn't say whether plain SMS is covered too.
    question: Should people be able to set this separately for plain SMS and for encrypted messages, or does one choice cover both?
    why: Separate choices double the settings, but the two are used very differently.
    options:
      - text: One choice covers both
        recommended: it is one setting to understand
        statement: One choice covers both plain SMS and encrypted messages.
        scenarios:
          - It is turned on | One message of each kind arrives | Both are treated alike
      - text: Separately for each
        statement: Plain SMS and encrypted messages each have their own choice.
        scenarios:
          - It is turned on | One message of each kind arrives | Each follows its own choice
    fires: ["Quiet hours for SMS and encrypted messages too\n\nI miss this."]
    quiet: ["Quiet hours for messages\n\nI miss this."]

  - id: default-sms
    impact: high
    when: [default sms|messaging|texting app|application|client|manager|handler]
    answered: [not the default, without being]
    subject: What happens when it isn't the default SMS app
    gap: It doesn't say what happens when it isn't the default SMS app.
    question: When the app is not the phone's default for SMS, is this hidden, or shown with an offer to make it the default?
    why: The system lets only the default app send and store SMS.
    options:
      - text: Shown, with an offer to become the default
        recommended: people learn why it doesn't work
        statement: While another app is the default for SMS, the feature is shown with an offer to switch.
        scenarios:
          - Another app is the default | Someone looks for the feature | They are told what it needs
      - text: Hidden
        statement: While another app is the default for SMS, the feature is hidden.
        scenarios:
          - Another app is the default | Someone looks for the feature | It is not there
    fires: ["Offer spam filtering as the default SMS app\n\nI miss this."]
    quiet: ["Offer spam filtering\n\nI miss this."]

  - id: call-reply
    impact: high
    when: [reply|respond|decline|reject ... call with]
    overlaps: [texts fixed]
    point: canned-replies.texts
    subject: Whether the texts for declining are fixed
    gap: It doesn't say whether the texts for declining are fixed.
    question: Does the person pick from a few ready-made texts that they can edit beforehand, or type one while it rings?
    why: There are only a few seconds to answer in.
    options:
      - text: Ready-made texts, editable in the settings, plus "Write my own"
        recommended: it works in a hurry
        statement: A call is declined with one of a few editable texts, or with one written afterwards.
        scenarios:
          - A call is ringing | The person declines with a message | One tap sends it
      - text: One fixed text
        statement: A call is declined with one fixed text.
        scenarios:
          - A call is ringing | The person declines with a message | That text is sent
    fires: ["Decline a call with a message\n\nI miss this."]
    quiet: ["Decline a call\n\nI miss this."]

  - id: call-camera
    impact: high
    when: [switch|flip|toggle|change ... ... camera & call|video|front|rear|back]
    answered: [remember|default|always]
    subject: Which camera a call starts with
    gap: It doesn't say which camera a call starts with.
    question: Does the next call or recording start with the camera used last, or always with the same one?
    why: Starting with the wrong camera shows something that wasn't meant to be seen.
    options:
      - text: Always the front camera for calls
        recommended: it is predictable
        statement: Every call starts with the front camera.
        scenarios:
          - The rear camera was used last | A new call starts | The front camera is on
      - text: The one used last
        statement: Every call starts with the camera used last.
        scenarios:
          - The rear camera was used last | A new call starts | The rear camera is on
    fires: ["Switch the camera during a call\n\nI miss this."]
    quiet: ["Mute during a call\n\nI miss this."]

  - id: breakthrough
    impact: high
    unless: [=led|light]
    when: [mute|silent|do-not-disturb|dnd & but|except|still|override|bypass|exception]
    answered: [mention]
    overlaps: [still get through, still sound]
    subject: Who gets through
    gap: It doesn't say who gets through.
    question: Do the exceptions apply in that one conversation only, or do those people get through everywhere?
    why: One list for everywhere is quicker to set up, but far noisier.
    options:
      - text: In that conversation only
        recommended: each mute keeps its purpose
        statement: An exception to muting applies in that conversation only.
        scenarios:
          - Someone is an exception in one muted group | They write in another muted group | It stays silent
      - text: Everywhere
        statement: An exception to muting applies to that person in every conversation.
        scenarios:
          - Someone is an exception in one muted group | They write in another muted group | It alerts
    fires: ["Mute a group except for my manager\n\nI miss this."]
    quiet: ["Mute a group\n\nI miss this."]

  - id: type-ahead
    impact: high
    when: [hardware|physical|external|bluetooth keyboard]
    answered: [only]
    subject: Which keys start a message
    gap: It doesn't say which keys start a message.
    question: Is it enough that typing goes straight into the message box, or must sending and moving between conversations work by keys too?
    why: The first is a small fix; the second is a set of shortcuts and focus rules.
    options:
      - text: Typing and sending
        recommended: it covers most use
        statement: With a physical keyboard, typing goes straight into the message box, and a key sends.
        scenarios:
          - A conversation is open | Someone uses only the keyboard | They can write and send
      - text: Everything, including moving around
        statement: With a physical keyboard, everything can be done by keys, moving between conversations included.
        scenarios:
          - A conversation is open | Someone uses only the keyboard | They need never touch the screen
    fires: ["Support a physical keyboard in chats\n\nI miss this."]
    quiet: ["Support a larger keyboard in chats\n\nI miss this."]
