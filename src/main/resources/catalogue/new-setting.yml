topic: A new setting
for: feature
noun: setting
when:
  - option|setting|toggle|preference to|for ... disable|enable|hide|turn|choose|change|set|control|keep|always|never|automatically|customize|customise|show|use
  - add|provide|introduce|need|want|offer ... a|an|new ... =setting|toggle|=preference
  - make ... ... configurable|optional|customizable|customisable|adjustable
  - be configurable|customizable|customisable|adjustable
  - allow|let|ability|able|way|possibility ... disable|turn-off|switch-off|opt-out|customize|customise
unless: [command-line|cli|flag|api|parameter|argument|compiler, disable ... account|user]
concerns:
  - id: default
    point: setting-default
    impact: high
    subject: The setting's default
    answered: [default|opt-in|out-of-the-box|initially]
    gap: It doesn't say what people get if they never touch the setting.
    question: What do people get if they never touch this setting?
    why: Most people never open the settings, so the default is what nearly everyone will live with.
    options:
      - text: What they get today; they have to choose the new behaviour
        recommended: nobody is surprised by a change they didn't ask for
        statement: Until someone changes the setting, the product behaves as it does today.
        scenarios:
          - The setting has never been changed | <A user> uses the product after the update | It behaves as before
      - text: The new behaviour, for everyone
        statement: The new behaviour applies to everyone until they change the setting.
        scenarios:
          - The setting has never been changed | <A user> uses the product after the update | The new behaviour applies
      - text: The new behaviour for newcomers, today's for everyone else
        statement: Newcomers start with the new behaviour; existing users keep today's until they change the setting.
        scenarios:
          - One person joined before the update and one after | Neither changes the setting | Only the newcomer gets the new behaviour
    fires: [Add an option to disable animations, Make the sidebar width configurable]
    quiet:
      - Add a setting to hide avatars, off by default
      - Setting a label renames the row
      - Offer more delivery options

  - id: reach
    unless: [hide|show ... indicator|<control>|bar|panel|counter]
    point: setting-reach
    impact: high
    subject: What the setting applies to
    answered:
      - global*|everywhere|app-wide|system-wide|site-wide|individual*
      - per|each|specific|particular|certain ... chat|conversation|contact|group|project|workspace|folder|file|account|device|user|item|page|channel|site
    gap: It doesn't say whether the setting is chosen once or case by case.
    question: Is this chosen once for the whole app, or can it differ from case to case?
    why: One switch is simple to find and build; case-by-case choices need a control in each place.
    options:
      - text: Once, in each person's settings
        recommended: it is the simplest to find, and exceptions can be added later
        statement: Each person chooses the setting once, in their settings, and it applies throughout the app for them alone.
        scenarios:
          - Two people use the product | One changes the setting | It applies throughout the app for that person and not for the other
      - text: Once, with exceptions where it is used
        statement: The setting has one general value, which can be overridden in each place where it applies.
        scenarios:
          - One place has its own value | The general value is changed | That place keeps its own value and the others follow
      - text: Once, by an admin, for everyone
        statement: An admin chooses the setting, and it applies to everyone.
        scenarios:
          - Two people use the product | An admin changes the setting | It applies to both
    fires: [Add an option to disable animations]
    quiet: [Add a per-project setting to hide avatars, Option to hide the status bar]

  - id: takes-effect
    impact: low
    subject: When a changed setting takes effect
    answered: [restart*|reload*|immediately|instantly|relaunch*]
    gap: It doesn't say when a change to the setting takes effect.
    question: When does a change to this setting take effect?
    why: A setting that seems to do nothing gets reported as broken.
    options:
      - text: At once
        recommended: people see straight away that it worked
        statement: A change to the setting takes effect without a restart and is remembered afterwards.
        scenarios:
          - The setting was just changed | <A user> closes and reopens the app | The change applies both before and after
      - text: After a restart, with a note saying so
        statement: A change to the setting takes effect after a restart, and a note says so.
        scenarios:
          - The app is open | <A user> changes the setting | A note asks for a restart
    fires: [Add an option to disable animations]
    quiet: [Add a toggle for tooltips that works without a restart]
