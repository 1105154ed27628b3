topic: Staying up to date
kind: frame
in: [brief]
noun: data
when:
  - up-to-date
  - ^ refresh
  - ^ keep ... ... current|updated|fresh
concerns:
  - id: late
    answered: [stale|fail*]
    impact: high
    gap: It doesn't say what people see when an update is missed.
    subject: What people see when an update is missed
    question: What should people see when an update is late or fails?
    why: Old data that looks current is worse than data that is plainly old.
    options:
      - text: The last data, with its date
        recommended: people can judge for themselves
        statement: When an update is missed, the last data is shown with its date.
        scenarios:
          - The latest update failed | Someone looks | The earlier data and its date are shown
      - text: Nothing, until it is current again
        statement: When an update is missed, the data is withheld until it is current.
        scenarios:
          - The latest update failed | Someone looks | A notice is shown in its place
    fires: [Exchange rates must be up to date]
    quiet: [Keep rates up to date and flag stale ones]
