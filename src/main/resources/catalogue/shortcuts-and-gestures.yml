topic: Shortcuts and gestures
for: feature
noun: shortcut
when:
  - keyboard shortcut|navigation
  - hotkey|hot-key|keybinding|key-binding|keybind|shortcut-key|key-combination
  - shortcut to|for
  - gesture|double-tap|pinch
  - ^ swipe|long-press
  - swipe|long-press to
unless:
  - card swipe
  - swipe ... card
  - home-screen|desktop|launcher shortcut
  - swipe & reply|chat|conversation|photo|image|picture
  - home-screen|homescreen|launcher
concerns:
  - id: keys
    impact: high
    subject: Which keys are used
    when: [shortcut|hotkey|hot-key|keybinding|key-binding|keybind|key-combination]
    answered: [ctrl*|cmd*|alt|shift|esc|escape|f1|f2|f5|f11|customi*|configur*|remap*|rebind*|assign*]
    gap: It doesn't say which keys are used, or whether people can change them.
    question: Does the shortcut come with set keys, or do people choose their own?
    why: Any keys we pick may already mean something else to someone.
    options:
      - text: Set keys that are free today, and people can change them
        recommended: it works from the start and takes no shortcut away
        statement: The shortcut comes with keys that no existing shortcut uses, and each person can change them.
        scenarios:
          - <A user> has changed the keys | They press the new keys | The action runs, and existing shortcuts work as before
      - text: Set keys that can't be changed
        statement: The shortcut uses fixed keys that no existing shortcut uses.
        scenarios:
          - The app is in front | <A user> presses the keys | The action runs
      - text: No keys until someone picks them
        statement: The shortcut has no keys until a person assigns them.
        scenarios:
          - No keys are assigned | <A user> assigns keys and presses them | The action runs
    fires: [Add a keyboard shortcut for marking as read]
    quiet: [Add the hotkey Ctrl+K for the palette]

  - id: where-active
    impact: high
    subject: Where the shortcut works
    when: [shortcut|hotkey|hot-key|keybinding|key-binding|keybind|key-combination]
    answered: [global*|system-wide|anywhere|focus*|background|minimi*|while|when]
    gap: It doesn't say where the shortcut works.
    question: Where should the shortcut work?
    why: A shortcut that works everywhere can go off by accident, or clash with other apps.
    options:
      - text: Only on the screens where the action is offered
        recommended: it can't go off where nobody expects it
        statement: The shortcut works only on the screens where its action is offered.
        scenarios:
          - Another app is in front | <A user> presses the keys | The action does not run
      - text: Anywhere in the app
        statement: The shortcut works on every screen of the app.
        scenarios:
          - Any screen of the app is in front | <A user> presses the keys | The action runs
      - text: Even while another app is in front
        statement: The shortcut works even while another app is in front.
        scenarios:
          - Another app is in front | <A user> presses the keys | The action runs
    fires: [Add a hotkey to mute the microphone]
    quiet: [Add a global hotkey to mute the microphone]

  - id: slip
    impact: high
    unless: [choose|select|pick|menu]
    subject: A gesture made by accident
    when:
      - swipe|gesture|double-tap|long-press & delete|archive|remove|send|dismiss|call|close|reject|approve|mark
    answered: [undo|confirm*|accident*]
    gap: It doesn't say what happens when the gesture is made by accident.
    question: What if someone makes the gesture by accident?
    why: Gestures are easily set off while scrolling or holding the phone.
    options:
      - text: It acts at once, with an Undo
        recommended: it stays quick and slips are harmless
        statement: The gesture acts at once and offers Undo.
        scenarios:
          - The gesture was just made | <A user> chooses Undo | Everything is as it was
      - text: It only reveals a button, which they then tap
        statement: The gesture reveals a button, and nothing happens until that is tapped.
        scenarios:
          - The gesture was just made | <A user> taps elsewhere | Nothing has changed
    fires: [Swipe to archive a task]
    quiet: [Pinch to zoom photos]

  - id: clash
    impact: high
    subject: A gesture that already does something
    when: [swipe|gesture|double-tap|long-press]
    answered: [instead-of|replace|conflict*|configur*|customi*|option|setting]
    gap: It doesn't say what happens where the gesture already does something else.
    question: Where this gesture already does something else, which should win?
    why: Changing a gesture that people use without thinking causes mistakes.
    options:
      - text: Today's action stays; the new one works everywhere else
        recommended: nobody's habits are broken
        statement: The new gesture works only where that gesture does nothing today.
        scenarios:
          - The gesture already has an action on a screen | <A user> makes it there | The existing action runs
      - text: The new action replaces it
        statement: The new action replaces whatever the gesture did before.
        scenarios:
          - The gesture had another action | <A user> makes it | Only the new action runs
      - text: Each person chooses
        statement: Each person chooses which action the gesture performs.
        scenarios:
          - <A user> chose the new action | They make the gesture | The new action runs
    fires: [Double tap to like a message]
    quiet: [Swipe should reply instead of going back]
