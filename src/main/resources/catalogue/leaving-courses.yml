topic: Leaving a course
for: feature
in: [brief, app]
when: [drop|withdraw|unenrol|unenroll|leave ... course|class & student|learner, course access expire|expiry]
concerns:
  - id: work
    impact: high
    gap: It doesn't say what happens to the work of someone who leaves a course.
    subject: What happens to the work of someone who leaves a course
    question: What happens to their work and grades, and do they get them back on rejoining?
    why: People leave by mistake or return next term.
    options:
      - text: Kept out of the class's figures, and restored on rejoining
        recommended: nothing is lost
        statement: A departed learner's work is kept out of the class's figures and restored if they rejoin.
        scenarios:
          - A learner with grades left | They rejoin | Their work is back
      - text: They start afresh
        statement: A learner who rejoins a course starts afresh.
        scenarios:
          - A learner with grades left | They rejoin | They have no progress
    fires: [Students can drop a course]
    quiet: [Drop the class from the build]

  - id: money
    impact: high
    answered: [refund*]
    gap: It doesn't say whether leaving a course is refunded.
    subject: Whether leaving a course is refunded
    question: If the course was paid for, does leaving give money back?
    why: Someone could finish most of it and leave.
    options:
      - text: In full before a cut-off that staff set
        recommended: trying a course is safe
        statement: Leaving a course before a cut-off that staff set is refunded in full.
        scenarios:
          - A learner has paid | They leave early on | They are refunded
      - text: No, refunds are asked for separately
        statement: Leaving a course gives no refund by itself.
        scenarios:
          - A learner has paid | They leave early on | Nothing is refunded
    fires: [Students can drop a course]
    quiet: [Drop the class from the build]
