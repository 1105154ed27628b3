topic: Setting a time
kind: frame
in: [brief]
noun: event
when:
  - ^ =schedule|=plan|=arrange|=reschedule|=postpone
unless: [message|post|email|report|job|backup, testing|research|interview]
concerns:
  - id: clash
    answered: [overlap*|clash*|conflict*|available|free]
    impact: high
    gap: It doesn't say what happens when the time for <thing> is taken.
    subject: What happens when the time for <thing> is taken
    question: What if the time chosen for <thing> clashes with something else?
    why: Checking for clashes needs everyone's other commitments.
    options:
      - text: Warn, but allow it
        recommended: people know best which clashes matter
        statement: A clashing time for <thing> gives a warning and can still be saved.
        scenarios:
          - The time is taken | <A user> picks it | A warning names the clash, and saving is possible
      - text: Offer only free times
        statement: Only free times are offered for <thing>.
        scenarios:
          - The time is taken | <A user> looks for it | It is not offered
    fires: [Schedule a site inspection]
    quiet: [Schedule an inspection at a free time]
