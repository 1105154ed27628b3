topic: Command-line options and programming interfaces
for: feature
noun: option
when:
  - command-line|cli option|flag|argument|switch|parameter
  - add|new|provide|introduce ... flag|subcommand
  - environment|env variable|var
  - config|configuration file|option|key
  - add|expose|provide|introduce ... api
  - deprecate|rename ... api|option|flag|parameter|method|function|endpoint
  - change the default
unless: [feature|country|red|language flag, api key|token|documentation|doc, flag ... as, add ... to flag]
concerns:
  - id: precedence
    impact: high
    subject: Which value wins
    when: [environment|env variable|var, config|configuration file]
    answered: [preceden*|overrid*|priority|win|fallback|fall-back]
    gap: It doesn't say which value wins when it is set in more than one place.
    question: If this is set in more than one place, which value wins?
    why: People lose hours on a setting that is silently overruled.
    options:
      - text: The command line, then the environment, then the file
        recommended: it is the order that most tools use
        statement: A value on the command line overrides the environment, which overrides the configuration file.
        scenarios:
          - The file and the environment differ | The program runs | The environment's value is used
      - text: None; it stops and reports the clash
        statement: If the value is set differently in two places, the program stops and names both.
        scenarios:
          - The file and the environment differ | The program runs | It stops and names both
    fires: [Read the port from an environment variable]
    quiet: [An environment variable that overrides the port]

  - id: compatibility
    in: [brief, code]
    unless: [default sort|view|tab|page|theme|font|language|colour|color]
    point: retiring
    impact: high
    subject: People who rely on today's behaviour
    when: [deprecate|rename, change the default]
    answered: [backward*|compatib*|breaking|alias|major|migration]
    gap: It doesn't say what happens to people who rely on how it works today.
    question: What happens to people whose scripts or code rely on how it works today?
    why: Their work could break at the next update with no warning.
    options:
      - text: It keeps working, with a warning, until the next major release
        recommended: they get time to adapt
        statement: Existing usage keeps working, with a warning that describes the change, until the next major release.
        scenarios:
          - A script relies on today's behaviour | It runs after the update | It works and prints a warning
      - text: It changes now, and the release notes say so
        statement: The change applies from the next release and is listed as breaking in the release notes.
        scenarios:
          - A script relies on today's behaviour | It runs after the update | The new behaviour applies
    fires: [Rename the timeout option]
    quiet: [Rename the timeout option and keep an alias, Change the default view to the list]

  - id: lasting
    impact: high
    subject: Setting the option once
    when: [flag, command-line|cli option|argument|switch|parameter]
    unless: [deprecate|rename]
    answered: [config*|environment|env|persist*|permanent*]
    gap: It doesn't say whether the option can also be set once for every run.
    question: Is it enough to give this option on each run, or must it be possible to set it once for good?
    why: A saved choice spares typing, but makes the same command act differently on different machines.
    options:
      - text: On each run; without it nothing changes
        recommended: existing scripts are unaffected
        statement: The option applies only to the run it is given on; without it the command behaves as it does today.
        scenarios:
          - The option was given on the last run | The command runs without it | It behaves as it does today
      - text: It can also be saved
        statement: The option can be saved in the configuration, and a value given on a run overrides it.
        scenarios:
          - The option is saved | The command runs without it | The saved value applies
    fires: [Add a quiet flag to the build command]
    quiet: [Add a flag and a config key for colours, Add a feature flag]

  - id: api-audience
    impact: high
    subject: Who the interface is for
    when: [add|expose|provide|introduce ... api]
    unless: [rest|restful|http|web|graphql|endpoint, use|via|through|with ... api, to|in|on the|our ... api]
    answered: [public|internal|private|third-party|partner|extension|plugin|experimental|stable|external]
    gap: It doesn't say who will build on the interface.
    question: Who will build on this interface?
    why: Once outsiders depend on it, it can hardly be changed.
    options:
      - text: Anyone, but marked as experimental at first
        recommended: real use can shape it before it is fixed
        statement: The interface is public and documented, and is marked experimental in its first release.
        scenarios:
          - The interface is released | A developer reads its documentation | It is marked experimental
      - text: Anyone, and it stays stable from the start
        statement: The interface is public and documented, and changes incompatibly only in a major release.
        scenarios:
          - Code uses the interface | A minor update is installed | The code still works
      - text: Only our own team
        statement: The interface is internal and carries no promise to outside developers.
        scenarios:
          - The interface is released | A developer reads the public documentation | It is not listed
    fires: [Expose an API for bookmarks]
    quiet:
      - Add a public API for bookmarks
      - Add a floating window using the new browser API
      - Add sorting to the orders API
