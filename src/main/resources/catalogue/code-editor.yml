topic: Code editor features
for: feature
when:
  - add|support|provide|want|need|implement ... code-completion|code-folding|syntax-highlighting|go-to-definition|find-references|rename-symbol|inlay-hint|bracket-matching
  - add|support|provide ... autocomplete & editor|ide & variable|function|symbol|keyword|code
  - ^ code-completion|code-folding|syntax-highlighting|go-to-definition
concerns:
  - id: languages
    impact: high
    answered:
      - python|java|javascript|typescript|js|ts|rust|sql|html|css|json|yaml|markdown|php|ruby|kotlin
      - all|every|any language
    gap: It doesn't say which languages it must work in.
    subject: Languages it works in
    question: Which programming languages must it work in at first?
    why: Each language can need work of its own.
    options:
      - text: Every language the editor already understands
        recommended: it behaves the same from file to file
        statement: The feature works in every language that the editor already understands, and stays out of the way in others.
        scenarios:
          - A file is in an unknown language | It is edited | The feature does nothing and shows no error
      - text: Only the most used one, to begin with
        statement: The feature works at first only in the language most used in the editor.
        scenarios:
          - A file is in another language | It is edited | The feature is not offered
    fires: [Add code folding]
    quiet: [Add code folding for YAML]

  - id: offering
    impact: high
    when: [autocomplete|completion|intellisense]
    answered: [type|trigger|shortcut|on-demand]
    gap: It doesn't say when suggestions appear.
    subject: When suggestions appear
    question: Do suggestions appear by themselves, or only when asked for?
    why: Suggestions that pop up help some people and interrupt others.
    options:
      - text: By themselves while typing, with a setting to stop that
        recommended: people find the feature, and can quieten it
        statement: Suggestions appear while typing unless turned off, and insert nothing until accepted.
        scenarios:
          - Suggestions are showing | The person keeps typing | Nothing is inserted for them
      - text: Only on a key press
        statement: Suggestions appear only when the person asks for them with a key.
        scenarios:
          - The person is typing | They do not press the key | No suggestions appear
    fires: [Add code completion to the query editor]
    quiet: [Code completion as you type]

  - id: reach
    impact: high
    when: [autocomplete|completion|intellisense|go-to-definition|find-references|rename-symbol]
    answered: [project|workspace|current-file|open-file|across]
    gap: It doesn't say whether it looks beyond the open file.
    subject: How far it looks
    question: Does it look only at the open file, or at the whole project?
    why: The whole project gives better results but must be indexed first.
    options:
      - text: The whole project
        recommended: most names are defined in another file
        statement: The feature takes account of every file in the project.
        scenarios:
          - A name is defined in another file | The feature is used | That name is found
      - text: Only the open file
        statement: The feature takes account of the open file only.
        scenarios:
          - A name is defined in another file | The feature is used | That name is not found
    fires: [Support go to definition]
    quiet: [Go to definition across the workspace]
