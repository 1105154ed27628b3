topic: Versions of an API
for: feature
process: true
when:
  - ^ version ... api
  - api versioning
  - versioning ... api
  - versioned api
  - v2 of ... api
  - api v2
  - deprecate|sunset|retire ... v1
concerns:
  - id: support
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long an old API version keeps working.
    subject: How long an old API version keeps working
    question: How long does an old version keep working once a new one is out?
    why: Every live version must be maintained, and every retired one breaks someone.
    options:
      - text: 12 months, with warnings to those still using it
        recommended: callers get time, and the burden ends
        statement: An API version works for 12 months after its successor is released, and its callers are warned.
        scenarios:
          - A version was superseded 13 months ago | It is called | It is refused, naming the current version
      - text: For as long as anyone uses it
        statement: An API version works for as long as it has callers.
        scenarios:
          - A version was superseded 13 months ago | It is called | It answers as before
    fires: [Version the API]
    quiet: [Show the app version in the footer]

  - id: unnamed
    impact: high
    answered: [default]
    gap: It doesn't say what callers get who name no version.
    subject: What callers get who name no version
    question: What do today's callers, who name no version, get?
    why: Giving them the newest one breaks them at each release.
    options:
      - text: Today's behaviour, as version 1
        recommended: nothing breaks
        statement: A call that names no API version gets version 1.
        scenarios:
          - A second version is out | A call names no version | Version 1 answers
      - text: Always the newest
        statement: A call that names no API version gets the newest.
        scenarios:
          - A second version is out | A call names no version | Version 2 answers
    fires: [Version the API]
    quiet: [Show the app version in the footer]
