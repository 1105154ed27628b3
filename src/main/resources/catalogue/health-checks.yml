topic: Health checks
for: feature
process: true
when: [health-check|healthcheck, health|readiness|liveness endpoint|probe]
unless: [patient|medical|doctor|pet|employee]
concerns:
  - id: depth
    impact: high
    answered: [database|dependency|readiness|liveness]
    gap: It doesn't say what a health check covers.
    subject: What a health check covers
    question: Does "healthy" mean only that the service is running, or also that its database and other dependencies answer?
    why: If restarts hang on it, one slow dependency can take everything down.
    options:
      - text: "Two checks: one for running, one for ready to work"
        recommended: each can be used for its own purpose
        statement: One check reports that the service is running, and another that its dependencies answer.
        scenarios:
          - The database is down | The check is called | The first passes and the second fails
      - text: Only that it is running
        statement: The health check reports only that the service is running.
        scenarios:
          - The database is down | The check is called | It passes
    fires: [Add a health check endpoint]
    quiet: [Book a health check for a patient]

  - id: open
    impact: high
    answered: [public|authenticat*|internal]
    gap: It doesn't say who can call the health check.
    subject: Who can call the health check
    question: Can anyone call it without signing in?
    why: Monitors need that, but details help attackers.
    options:
      - text: Yes, but it says only up or down
        recommended: any monitor can use it safely
        statement: The health check needs no sign-in and says only up or down.
        scenarios:
          - A caller is not signed in | They call the check | It says up or down
      - text: No, only from inside; it gives details
        statement: The health check is reachable only internally and reports each dependency.
        scenarios:
          - A caller is not signed in | They call the check | It is refused from outside
    fires: [Add a health check endpoint]
    quiet: [Book a health check for a patient]
