topic: Switching between light and dark
for: feature
in: [brief, app]
when:
  - automatic*|auto|adapt|follow|schedule|switch & theme|dark-mode|night-mode & light|dark|night|system|sunset|time
  - theme & light-sensor|ambient|sunset
unless: [editor|syntax]
concerns:
  - id: signal
    point: setting-default
    impact: high
    subject: What makes the theme switch
    answered: [system|sensor|sunset|time|schedule|device]
    gap: It doesn't say what makes the theme switch.
    question: "What makes the theme switch: the device's own setting, the time of day, or the light sensor?"
    why: They give different results in a dark room at noon.
    options:
      - text: The device's light or dark setting
        recommended: all apps change together
        statement: The theme switches with the device's light or dark setting.
        scenarios:
          - It is noon in a dark room | The app is opened | It matches the device
      - text: The time of day
        statement: The theme switches with the time of day.
        scenarios:
          - It is noon in a dark room | The app is opened | It is light
      - text: The light sensor
        statement: The theme switches with the light sensor.
        scenarios:
          - It is noon in a dark room | The app is opened | It is dark
    fires: [Switch to the dark theme automatically]
    quiet: [Add a dark theme]

  - id: threshold
    impact: high
    subject: How dark it must be for the dark theme
    when: [sensor|condition|ambient|time|sunset|night|schedule]
    unless: [system|device]
    answered: [threshold|adjust*]
    gap: It doesn't say how dark it must be for the dark theme.
    question: Is the level of light or the hour at which it switches fixed, or can people adjust it?
    why: Sensors and evenings differ widely.
    options:
      - text: Preset, and can be adjusted
        recommended: it works at once and can be tuned
        statement: The point at which the theme switches is preset, and can be adjusted.
        scenarios:
          - A person finds it too early | They open the settings | They can move it
      - text: Fixed
        statement: The point at which the theme switches is fixed.
        scenarios:
          - A person finds it too early | They open the settings | They can't move it
    fires: [Switch to the dark theme automatically at night]
    quiet: [Add a dark theme]

  - id: moment
    impact: high
    subject: When a theme switch takes effect
    answered: [immediate*|delay|hysteresis]
    gap: It doesn't say when a theme switch takes effect.
    question: May the theme change while someone is reading or typing?
    why: Passing shadows could make it flicker.
    options:
      - text: Once the change has lasted a while, keeping their place and text
        recommended: it neither lags nor flickers
        statement: A theme switch takes effect once the change has lasted a while, keeping their place and text.
        scenarios:
          - Someone is typing | The condition changes | It changes shortly, and the text is kept
      - text: The next time the app is opened
        statement: A theme switch takes effect the next time the app is opened.
        scenarios:
          - Someone is typing | The condition changes | Nothing changes yet
    fires: [Switch to the dark theme automatically]
    quiet: [Add a dark theme]

  - id: override
    impact: high
    subject: What picking a theme by hand does to automatic switching
    answered: [override|manual*]
    gap: It doesn't say what picking a theme by hand does to automatic switching.
    question: If someone picks a theme by hand, does automatic switching stop?
    why: Otherwise the app undoes their choice.
    options:
      - text: Yes, that turns automatic switching off until it is chosen again
        recommended: their choice holds
        statement: Picking a theme by hand turns automatic switching off until it is chosen again.
        scenarios:
          - Switching is automatic | The person picks light | It stays light
      - text: No, the choice lasts until the next automatic switch
        statement: Picking a theme by hand lasts until the next automatic switch.
        scenarios:
          - Switching is automatic | The person picks light | It turns dark later
    fires: [Switch to the dark theme automatically]
    quiet: [Add a dark theme]
