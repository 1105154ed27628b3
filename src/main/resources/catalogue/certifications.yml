topic: Staff qualifications
for: feature
in: [brief]
process: true
when: [employee|staff|worker|driver|contractor certification|qualification|licence|license|credential]
unless: [seat|software|login]
concerns:
  - id: lapsed
    impact: high
    answered: [block|prevent]
    gap: It doesn't say what a lapsed qualification stops.
    subject: What a lapsed qualification stops
    question: When one has lapsed, is the person stopped from being given work that needs it?
    why: A warning alone leaves unqualified people on the job.
    options:
      - text: No, but it is flagged to them and their manager
        recommended: a late upload doesn't halt work
        statement: A lapsed qualification is flagged to its holder and their manager.
        scenarios:
          - A qualification has lapsed | The person is given work that needs it | It is flagged
      - text: Yes, until it is renewed
        statement: People cannot be given work that needs a qualification of theirs that has lapsed.
        scenarios:
          - A qualification has lapsed | The person is given work that needs it | It is refused
    fires: [Track employee certifications and warn before they expire]
    quiet: [Give learners a certificate]

  - id: proof
    impact: high
    answered: [verif*|upload]
    gap: It doesn't say whether a qualification is checked.
    subject: Whether a qualification is checked
    question: Is the person's word enough, or must someone check the document?
    why: An auditor will ask for the proof.
    options:
      - text: They upload it and HR confirms
        recommended: the record stands up to an audit
        statement: A qualification counts once HR has confirmed its uploaded proof.
        scenarios:
          - Someone enters a qualification | They save it | It waits for HR
      - text: Their word is enough
        statement: A qualification counts as soon as it is entered.
        scenarios:
          - Someone enters a qualification | They save it | It counts
    fires: [Track employee certifications and warn before they expire]
    quiet: [Give learners a certificate]
