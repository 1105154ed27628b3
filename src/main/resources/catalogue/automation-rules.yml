topic: Rules that people set up
for: feature
in: [brief]
process: true
when:
  - automation|workflow rule|builder|engine
  - create|build|define|set-up|configure ... =automations
  - if-this-then-that
  - rule engine|builder
  - no-code automation|workflow
unless: [test|home|ci]
concerns:
  - id: existing
    point: existing-items
    impact: high
    answered: [existing|retroactiv*]
    gap: It doesn't say whether a new rule applies to existing records.
    subject: Whether a new rule applies to existing records
    question: Does a new rule also run on what already exists, or only on what happens from then on?
    why: One new rule could email every customer you have.
    options:
      - text: Only from then on
        recommended: switching a rule on is harmless
        statement: A rule runs only on changes made after it is switched on.
        scenarios:
          - Many records already fit a rule | It is switched on | Nothing happens to them
      - text: Its author can also run it on existing ones, after a preview
        statement: A rule's author can run it on existing records after seeing how many it affects.
        scenarios:
          - Many records already fit a rule | It is switched on | A run is offered, with the count
    fires: [Let admins create automation rules]
    quiet: [Add test automation]

  - id: chains
    impact: high
    answered: [loop|chain]
    gap: It doesn't say whether one rule can set off another.
    subject: Whether one rule can set off another
    question: Can a change made by one rule set off another?
    why: Chains are powerful, and can loop for ever.
    options:
      - text: Yes, but each rule runs once for each original change
        recommended: chains work and loops can't
        statement: Rules can set off other rules, and each runs at most once for each original change.
        scenarios:
          - A rule's change fits a second rule | The first runs | The second runs once
      - text: "No"
        statement: Changes made by rules set off no rules.
        scenarios:
          - A rule's change fits a second rule | The first runs | The second does not run
    fires: [Let admins create automation rules]
    quiet: [Add test automation]

  - id: failure
    impact: high
    answered: [fail|error]
    gap: It doesn't say who hears of a failed rule.
    subject: Who hears of a failed rule
    question: Who finds out when a rule fails?
    why: Nobody watches an automation, so it can be broken for weeks.
    options:
      - text: Its author is told, and each run is listed
        recommended: it gets fixed
        statement: A rule's author is told when it fails, and each run is listed with its result.
        scenarios:
          - A rule's action fails | The run ends | The author is told
      - text: It only shows in a list of runs
        statement: A failed run is shown only in the list of runs.
        scenarios:
          - A rule's action fails | The run ends | It is listed as failed
    fires: [Let admins create automation rules]
    quiet: [Add test automation]
