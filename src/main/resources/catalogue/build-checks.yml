topic: Build and test tooling
for: feature
when:
  - add|run|enable|introduce|set-up ... linter|lint|static-analysis|eslint|clang-tidy|checkstyle|mypy
  - add|run|enable ... test|check|scan ... in|to|on ci
  - add|set-up ... ci job|check|pipeline|workflow
  - run ... =tests in parallel
  - parallelize|parallelise ... =tests
unless: [lab|blood|medical]
concerns:
  - id: blocking
    impact: high
    unless: [parallel|cache|faster|speed]
    answered: [block|required|fail-the-build|non-blocking|advisory]
    gap: It doesn't say whether a failure stops a change from being merged.
    subject: Whether a failure blocks merging
    question: Does a failure stop a change from being merged?
    why: A check that only reports gets ignored; one that blocks can hold everyone up.
    options:
      - text: "Yes"
        recommended: problems are fixed while they are small
        statement: A change cannot be merged while the check fails.
        scenarios:
          - The check fails on a change | Someone tries to merge it | It is refused
      - text: No, it only reports
        statement: A failure of the check is reported on the change and does not stop it being merged.
        scenarios:
          - The check fails on a change | Someone merges it | It is merged
    fires: [Add a linter to CI]
    quiet: [Add a linter to CI as a required check, Run the tests in parallel]

  - id: when
    impact: high
    unless: [parallel|cache|faster|speed]
    answered: [<frequency>, every|each ... commit|push|pr|request|change|release]
    gap: It doesn't say when the check runs.
    subject: When the check runs
    question: When does it run?
    why: Running on every change finds faults early but makes everyone wait.
    options:
      - text: On every proposed change
        recommended: the fault is found by whoever caused it
        statement: The check runs on every proposed change.
        scenarios:
          - A change is proposed | The build starts | The check runs
      - text: Once a night
        statement: The check runs once a night on the main branch.
        scenarios:
          - A change was merged today | The night passes | The check has run on it
    fires: [Add a linter to CI]
    quiet: [Add a CI job that runs on every commit]

  - id: existing
    impact: high
    when: [lint|linter|formatter|static-analysis|eslint|clang-tidy|checkstyle|mypy]
    answered: [existing|baseline]
    gap: It doesn't say what happens to the problems it finds in existing code.
    subject: Problems in existing code
    question: What about the problems it finds in code that is already there?
    why: A new check can report hundreds on its first run.
    options:
      - text: Only new problems count
        recommended: it can be switched on straight away
        statement: Problems that exist when the check is introduced are recorded, and only new ones make it fail.
        scenarios:
          - Old code has a recorded problem | An unrelated change is checked | The check passes
      - text: Fix them all first
        statement: All existing problems are fixed before the check is switched on.
        scenarios:
          - The check is switched on | It runs on all the code | It finds nothing
    fires: [Enable static analysis in the build]
    quiet: [Add a linter and fix the existing warnings]

  - id: isolation
    impact: high
    when: [parallel*]
    answered: [isolat*|independent|serial*]
    gap: It doesn't say what happens to tests that can't run side by side.
    subject: Tests that can't run side by side
    question: What about tests that share files or data and so clash when run together?
    why: They will fail at random, and people stop trusting the results.
    options:
      - text: Mark them and run those one at a time
        recommended: the rest get faster straight away
        statement: Tests that cannot run side by side are marked and run one at a time.
        scenarios:
          - Two marked tests share data | The tests run | Those two never overlap
      - text: Make every test independent first
        statement: Every test is made independent before tests run in parallel.
        scenarios:
          - The tests are shuffled | They run in parallel | They all pass
    fires: [Run the tests in parallel]
    quiet: [Run the isolated tests in parallel]
