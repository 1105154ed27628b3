topic: A change to an app
kind: frame
in: [app]
noun: change
concerns:
  - id: rollout
    point: setting-default
    answered: [by-default|opt-in|optional*|as-an-option|for-everyone]
    impact: high
    gap: It doesn't say how people who like it as it is are affected.
    subject: How people who like it as it is are affected
    question: Does <ask> change the app for everyone, or only for those who choose it?
    why: People who are used to today's behaviour will notice, and every setting has to be maintained.
    options:
      - text: For everyone, with a setting to go back
        recommended: people get it without looking, and nobody is stuck with it
        statement: The new behaviour is on for everyone, and a setting brings back the old.
        scenarios:
          - Someone prefers the old behaviour | They change the setting | It is back for them
      - text: Only for those who turn it on
        statement: The new behaviour is off until a person turns it on.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: For everyone, with no setting
        statement: The new behaviour applies to everyone, with no setting.
        scenarios:
          - Someone has changed no settings | The update arrives | They have the new behaviour
    fires: ["Rounded chat bubbles\n\nI find the square ones harsh."]
    quiet: ["Rounded chat bubbles\n\nIt would be nice as an option."]

  - id: reached
    when: [copy|copying|open|opening|save|saving|send|sending|command|action|switch|jump|select|clear|export|share|picture-in-picture|collapse|run|create|add|way]
    answered: [<control>|shortcut|gesture|long-press|swipe|automatic*]
    impact: high
    gap: It doesn't say how people set off the new action.
    subject: How people set off the new action
    question: How do people set off <ask>?
    why: It decides whether they find it, and whether it happens by accident.
    options:
      - text: From the menu of the thing it acts on
        recommended: that is where people look first
        statement: The new action is in the menu of the thing it acts on.
        scenarios:
          - The thing is selected | Someone opens its menu | The action is offered
      - text: With a button that is always visible
        statement: The new action has a button that is always visible.
        scenarios:
          - The screen is open | Someone looks at it | The button is there
      - text: It happens by itself
        statement: The new action happens by itself, with nothing to press.
        scenarios:
          - The situation arises | Nobody acts | It happens
    fires: ["Jump to the first unread item\n\nI lose my place."]
    quiet: ["Rounded bubbles\n\nI find the square ones harsh."]
