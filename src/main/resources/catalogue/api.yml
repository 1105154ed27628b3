topic: APIs
when:
  - rest|restful|public|graphql|http|web|external|open api
  - expose|provide|offer|build|create|need|want an api
  - api access|endpoint
  - expose ... ... via|through ... api
  - add|new|create ... endpoint
unless:
  - use|call|consume|from ... api
  - api doc*
  - health|metrics endpoint
  - api-key|api-token
  - rate-limit|rate-limiter|ratelimit*|throttle|throttling
  - api quota
  - limit ... api request|call
  - versioning|versioned|v2|v1
  - ^ version
  - health-check|healthcheck
  - bulk|batch endpoint|api
noun: record
concerns:
  - id: abilities
    impact: high
    type: underspecified
    answered:
      - read-only|crud|fetch|retrieve|query|get|list|return|update|delete|write|post|read|submit
      - api|endpoint to|for|that
    gap: It doesn't say whether the API only reads or also changes data.
    subject: What the API can do
    question: Should other programs only read data through the API, or change it too?
    why: Allowing changes means more checks and more ways to do damage.
    options:
      - text: Only read
        recommended: it is the safe first step and can be widened later
        statement: The API lets other programs read data but not change it.
        scenarios:
          - A program has access | It tries to change something | It is refused
      - text: Read and change
        statement: The API lets other programs read, create, change and delete data, under the same rules as people.
        scenarios:
          - A program has access | It submits a valid change | The change shows in the product
    fires: [We need a public API]
    quiet: [Add a read-only REST API]

  - id: callers
    impact: high
    answered: [key|token|oauth*|auth*|anonymous|internal|permission]
    gap: It doesn't say who may use the API.
    subject: Who can use the API
    question: Who may use the API?
    why: It can hand out in seconds what would take days to copy from the screen.
    options:
      - text: Account holders, with the same rights as on screen
        recommended: it opens up nothing new
        statement: The API acts for an account and allows no more than that account may do on screen.
        scenarios:
          - An account cannot see something | It asks for it through the API | It is refused
      - text: Only partners you approve
        statement: Only approved partners can use the API.
        scenarios:
          - A caller is not approved | It calls the API | It is refused
      - text: Anyone, for public data only
        statement: Anyone can use the API without an account, and it gives only public data.
        scenarios:
          - A caller has no account | It asks for public data | It gets it
    fires: [We need a public API]
    quiet: [A REST API secured with tokens]

  - id: limit
    impact: medium
    point: rate-limit
    when: [public|external|partner|third-party]
    answered: [rate-limit|throttl*|quota, per <time-unit>]
    gap: It doesn't say what happens when one caller uses the API heavily.
    subject: Heavy use of the API
    question: What happens when one program makes a flood of requests?
    why: It can slow the product for everyone.
    options:
      - text: It is told to wait
        recommended: one caller can't spoil it for the rest
        statement: A caller that exceeds the published request limit is refused and told when to try again.
        section: error_cases
        scenarios:
          - A caller is over the limit | It calls again | It is told when to retry, and others are unaffected
      - text: Nothing, there is no limit
        statement: The API has no request limit.
        section: error_cases
        scenarios:
          - A caller has made many requests | It calls again | It is served
    fires: [We need a public API]
    quiet: [A public API with a rate limit]

  - id: changes
    impact: medium
    when: [public|external|partner|third-party]
    answered: [version*|backward*|deprecat*]
    gap: It doesn't say whether later changes may break callers.
    subject: Later changes to the API
    question: May a later change to the API break programs that use it?
    why: Other people's programs stop working without warning.
    options:
      - text: Only in a new version
        recommended: callers can move when they are ready
        statement: A change that would break callers is made only in a new version of the API.
        scenarios:
          - A program uses the current version | A new version is released | The program still works
      - text: Yes, with notice in the release notes
        statement: The API may change in any release, and the release notes say how.
        scenarios:
          - The API changed | The release is published | Its notes list the change
    fires: [We need a public API]
    quiet: [A versioned public API]
