topic: A new option
kind: fallback
in: [brief, app]
when:
  - =option|=setting|=toggle|=preference|=switch to|for|that
  - make ... ... =optional|configurable
  - add|provide|offer ... =option|=setting|=toggle
  - =option|=setting in the settings|preferences
  - allow|ability|able|way|let ... disable|hide|turn-off|opt-out
unless: [<code>|rpc|api|cli|command-line|cmake|build]
concerns:
  - id: default
    point: setting-default
    impact: high
    answered: [default|opt-in]
    gap: It doesn't say how the new option starts out.
    subject: How the new option starts out
    question: For <ask>, what do people get if they never touch the option?
    why: Most people keep the default, so it decides what nearly everyone sees.
    options:
      - text: Things stay as they are today
        recommended: nobody is surprised by an update
        statement: Until someone changes the new option, things stay as they are today.
        scenarios:
          - Nobody has touched the option | The update arrives | Nothing changes
      - text: The new behaviour, which they can turn off
        statement: The new behaviour is on for everyone, and the option turns it off.
        scenarios:
          - Nobody has touched the option | The update arrives | The new behaviour applies
    fires: [Add an option to hide read items]
    quiet: ["Add an option to hide read items, off by default"]

  - id: reach
    point: setting-reach
    impact: high
    answered: [per|each|global*|individual*|everywhere]
    gap: It doesn't say where the new option is set or how far it reaches.
    subject: Where the new option is set
    question: Where is <ask> set, and how far does it reach?
    why: One switch in the settings is far less work than a choice in every place it applies.
    options:
      - text: Once, in each person's own settings
        recommended: it is easy to find and affects nobody else
        statement: The new option is in each person's own settings and applies everywhere for them.
        scenarios:
          - One person has changed the option | Someone else uses the product | Nothing has changed for them
      - text: Case by case, in the place where it applies
        statement: The new option is set case by case, in the place where it applies.
        scenarios:
          - The option was changed in one place | The person goes to another | It is unchanged there
      - text: By an admin, for everyone
        statement: The new option is set by an admin and applies to everyone.
        scenarios:
          - An admin has changed the option | Anyone uses the product | The change applies to them
    fires: [A setting for compact rows]
    quiet: [A setting for compact rows per board]
