topic: Giving patients their results
for: feature
in: [brief, app]
when: [test|lab|blood|scan =results & patient|doctor|clinician]
concerns:
  - id: release
    impact: high
    point: patient-records.release
    gap: It doesn't say when patients see results.
    subject: When patients see results
    question: Does a patient see a result as soon as it arrives, or after a clinician has looked at it?
    why: Bad news could be read alone at night, though some laws forbid delay.
    options:
      - text: After a clinician releases it, or after 3 days
        recommended: news comes with an explanation
        statement: A result is shown once a clinician releases it, or after 3 days unless withheld.
        scenarios:
          - An abnormal result arrives | The patient signs in | They don't see it yet
      - text: As soon as it arrives
        statement: A result is shown as soon as it arrives.
        scenarios:
          - An abnormal result arrives | The patient signs in | They see it
    fires: [Let doctors share test results with patients]
    quiet: [Show test results in the build log]

  - id: notice
    impact: high
    gap: It doesn't say what a message about results reveals.
    subject: What a message about results reveals
    question: Does the message about a new result say anything about it?
    why: Phones and inboxes are shared.
    options:
      - text: No, only that there is something to sign in for
        recommended: nothing medical leaks
        statement: A message about a result says only that something new is waiting.
        scenarios:
          - A result is released | The patient is notified | It names no test
      - text: It names the test but not the result
        statement: A message about a result names the test and not the result.
        scenarios:
          - A result is released | The patient is notified | It names the test
    fires: [Let doctors share test results with patients]
    quiet: [Show test results in the build log]
