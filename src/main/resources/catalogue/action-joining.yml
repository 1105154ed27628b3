topic: Joining something
kind: frame
in: [brief]
noun: group
when:
  - ^ =join|=attend|=enrol|=enroll|=apply-for|sign-up-for|register-for|subscribe-to|enrol-in|enroll-in|take-part-in|participate-in|=become|=volunteer|=participate|=subscribe|=sponsor-a|sign-up-to|apply-to
unless: [github|slack|lesson, plan|trial|queue|save|newsletter]
concerns:
  - id: admission
    answered: [approv*|invit*|anyone|confirm*]
    impact: high
    gap: It doesn't say who is let in to <thing>.
    subject: Who is let in to <thing>
    question: Is everyone who asks let in to <thing>, or does someone approve them?
    why: Approval needs a waiting state, an approver and a way to say no.
    options:
      - text: Everyone, at once
        recommended: nobody has to wait
        statement: Everyone who asks is let in to <thing> at once.
        scenarios:
          - Someone is not yet in | They ask | They are in, and get a confirmation
      - text: Only after the organiser approves
        statement: People are let in to <thing> only after the organiser approves.
        scenarios:
          - Someone has asked | The organiser has not answered | They are shown as waiting
    fires: [Members can join a reading circle]
    quiet: [Join a circle by invitation]

  - id: leaving
    answered: [leave|cancel*|unsubscribe|withdraw*]
    impact: high
    gap: It doesn't say how people withdraw from <thing>.
    subject: How people withdraw from <thing>
    question: Can people withdraw from <thing> by themselves?
    why: Otherwise every change of mind becomes a message to the organiser.
    options:
      - text: Yes, at any time
        recommended: it saves the organiser the work
        statement: People can withdraw from <thing> by themselves at any time.
        scenarios:
          - Someone is in | They withdraw | They are out at once
      - text: No, they ask the organiser
        statement: Only the organiser can withdraw people from <thing>.
        scenarios:
          - Someone is in | They look for a way out | They are told whom to ask
    fires: [Sign up for the weekly digest]
    quiet: [Join or leave a circle]
