topic: Stopping what happens today
kind: frame
in: [brief, app]
noun: behaviour
when:
  - ^ do-not|never|=stop|=disable|=hide|=suppress|=skip|=avoid|turn-off|=only|=less|=collapse|=ignore|no-longer
unless:
  - want|overwrite
  - ^ only ... can|may
  - account|user
concerns:
  - id: for-whom
    point: setting-default
    answered: [option|setting|toggle|preference|everyone|default]
    impact: high
    gap: It doesn't say whether the change is for everyone.
    subject: Whether the change is for everyone
    question: Should <ask> hold for everyone, or be something each person turns on?
    why: Some people rely on what happens today, but every setting has to be maintained.
    options:
      - text: For everyone, with no setting
        recommended: there is one behaviour to learn and to test
        statement: What is no longer wanted stops for everyone, with no setting.
        scenarios:
          - Someone has changed no settings | The update arrives | It no longer happens for them
      - text: Only for those who turn it on
        statement: What happens today goes on until a person turns it off in the settings.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
    fires: [Stop playing a sound on start]
    quiet: [A setting to stop the sound]

  - id: trace
    when: [^ hide|suppress|only|skip|ignore, ^ do not show|display]
    answered: [reveal|unhide|expand]
    impact: high
    gap: It doesn't say whether what is left out can still be reached.
    subject: Whether what is left out can still be reached
    question: With <ask>, can people still get at what is left out?
    why: What vanishes without a trace gets reported as lost.
    options:
      - text: Yes, one step away
        recommended: nothing seems lost
        statement: What is left out can be revealed in one step.
        scenarios:
          - Something is left out | Someone asks to see everything | It is shown
      - text: No, it is gone from that place
        statement: What is left out can't be reached from that place.
        scenarios:
          - Something is left out | Someone looks there | There is no sign of it
    fires: [Hide finished chores]
    quiet: [Stop playing a sound on start]
