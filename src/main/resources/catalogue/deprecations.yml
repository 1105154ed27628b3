topic: Retiring something developers rely on
for: feature
when: [^ =deprecate|=sunset, to|should|please|we|us =deprecate]
concerns:
  - id: notice
    impact: high
    point: retiring
    answered: [<number> <time-unit>, remove ... in|by|after, next major]
    gap: It doesn't say how long it keeps working.
    subject: How long it keeps working
    question: How long does it keep working before it is removed?
    why: People who rely on it need time to move.
    options:
      - text: Until the next major release
        recommended: that is when people expect things to break
        statement: What is deprecated keeps working until the next major release.
        scenarios:
          - It was deprecated | A minor release comes out | It still works
      - text: For six months
        statement: What is deprecated keeps working for six months after the announcement.
        scenarios:
          - It was deprecated five months ago | Someone uses it | It works
      - text: For good; it is only discouraged
        statement: What is deprecated keeps working, with no removal planned.
        scenarios:
          - It was deprecated | A major release comes out | It still works
    fires: [Deprecate the legacy SDK]
    quiet: [Deprecate the legacy SDK and remove it in 6 months]

  - id: telling
    impact: high
    answered: [warn*|announce|notify]
    gap: It doesn't say how the people who use it find out.
    subject: Telling those who use it
    question: How do the people who still use it find out?
    why: Few people read release notes before something breaks.
    options:
      - text: A warning when it is used, naming the replacement
        recommended: it reaches exactly those affected
        statement: Using what is deprecated gives a warning that names the replacement, and the release notes list it.
        scenarios:
          - It is deprecated | Someone uses it | A warning names the replacement
      - text: Release notes and documentation only
        statement: The deprecation is announced in the release notes and documentation, with no warning in use.
        scenarios:
          - It is deprecated | Someone uses it | No warning appears
    fires: [Deprecate the legacy SDK]
    quiet: [Deprecate the legacy SDK with a warning]
