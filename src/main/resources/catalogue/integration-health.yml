topic: Broken connections
for: feature
in: [brief]
process: true
when:
  - integration|sync|connection|connector ... =fails|=failing|=breaks|=broken|health & show|alert|notify|see|tell|email|warn
  - sync|integration error|log|status & admin|show|see
unless: [internet|network|bluetooth]
concerns:
  - id: when
    impact: high
    answered: [<number>]
    gap: It doesn't say when a connection counts as failing.
    subject: When a connection counts as failing
    question: Does one failed attempt count, or only failures that don't clear by themselves?
    why: Brief hiccups are constant, and would train people to ignore it.
    options:
      - text: Only after an hour of failures, or at once if sign-in is refused
        recommended: each warning needs action
        statement: A connection counts as failing after an hour of failures, or at once when its sign-in is refused.
        scenarios:
          - One attempt failed and the next worked | The status is shown | It shows as working
      - text: Any failure
        statement: A connection counts as failing after any failed attempt.
        scenarios:
          - One attempt failed and the next worked | The status is shown | The failure was reported
    fires: [Show when an integration is failing]
    quiet: [Add a Slack integration]

  - id: catch-up
    point: outage
    impact: high
    answered: [retry|replay]
    gap: It doesn't say what happens to data missed during a failure.
    subject: What happens to data missed during a failure
    question: Once it is fixed, is what was missed sent by itself?
    why: Otherwise the gap stays for good.
    options:
      - text: Yes, it catches up
        recommended: both sides end up complete
        statement: A repaired connection sends what it missed.
        scenarios:
          - A connection was broken for two days | It is repaired | The missed data is sent
      - text: An admin reviews it and chooses what to send
        statement: After a repair, an admin chooses which missed items to send.
        scenarios:
          - A connection was broken for two days | It is repaired | The missed items are listed
    fires: [Show when an integration is failing]
    quiet: [Add a Slack integration]
