topic: Trying again after a failure
for: feature
process: true
when: [retry|redeliver|re-deliver|replay ... =failed, automatic* retry, retry logic|policy|mechanism, dead-letter]
unless: [payment|charge|card|button|message|sms|toot|upload|download]
concerns:
  - id: giving-up
    point: outage
    impact: high
    answered: [<number> time|attempt|retry|hour|day]
    gap: It doesn't say when retrying stops.
    subject: When retrying stops
    question: For how long do we keep trying, and what happens after that?
    why: Giving up silently loses work; never giving up piles it high.
    options:
      - text: A day, with growing pauses; then its owner is told and can rerun it
        recommended: it outlasts most outages
        statement: Failures are retried with growing pauses for 24 hours; then the owner is told and can rerun them.
        scenarios:
          - Something has failed for a day | The next try fails too | Retrying stops and the owner is told
      - text: Three quick tries; then it is only listed as failed
        statement: Failures are retried three times within five minutes and are then listed as failed.
        scenarios:
          - Something has failed for a day | The next try fails too | It has long been listed as failed
    fires: [Retry failed webhook deliveries]
    quiet: [Retry failed payments]

  - id: twice
    impact: high
    answered: [idempoten*|duplicate|at-least-once]
    gap: It doesn't say whether a retry may do the work twice.
    subject: Whether a retry may do the work twice
    question: If it is unclear whether the first try worked, is it worse to do it twice or not at all?
    why: A timeout doesn't tell you whether the other side acted.
    options:
      - text: "Not at all is worse: retry, marked so repeats can be spotted"
        recommended: nothing is lost
        statement: An attempt with an unknown result is retried under the same identifier.
        scenarios:
          - A try timed out | The retry is due | It is repeated under the same identifier
      - text: "Twice is worse: leave it for a person"
        statement: An attempt with an unknown result is not retried and is listed for a person.
        scenarios:
          - A try timed out | The retry is due | It is listed for a person
    fires: [Retry failed webhook deliveries]
    quiet: [Retry failed payments]

  - id: order
    impact: high
    answered: [in-order|ordering]
    gap: It doesn't say whether later work waits for a retry.
    subject: Whether later work waits for a retry
    question: While one is being retried, do later ones wait their turn?
    why: Waiting keeps the order, but one bad item holds up the rest.
    options:
      - text: No, they go ahead
        recommended: one failure blocks nothing
        statement: Later items go ahead while an earlier one is retried, so they may arrive out of order.
        scenarios:
          - One item is being retried | A later one is ready | It goes ahead
      - text: Yes, order is kept
        statement: Later items wait until an earlier one succeeds or is given up.
        scenarios:
          - One item is being retried | A later one is ready | It waits
    fires: [Retry failed webhook deliveries]
    quiet: [Retry failed payments]
