topic: Locking periods and records
for: feature
in: [brief]
process: true
when:
  - lock|close|freeze ... accounting|financial|fiscal|pay|payroll period|month|year
  - lock|freeze ... timesheet|record|entry|invoice|report|document ... after|once|when
  - month-end close
concerns:
  - id: mistake
    impact: high
    answered: [unlock|reopen|adjustment]
    gap: It doesn't say how a mistake is fixed after locking.
    subject: How a mistake is fixed after locking
    question: How is a mistake put right once it is locked?
    why: Reopening changes figures that may already have been reported or paid.
    options:
      - text: An admin unlocks it, giving a reason that is recorded
        recommended: fixes are possible and leave a trace
        statement: An admin can unlock a locked record, and the reason is recorded.
        scenarios:
          - Something locked is wrong | Someone wants to fix it | An admin unlocks it with a reason
      - text: With a correcting entry; it is never unlocked
        statement: A locked record is never changed; a correcting entry is added instead.
        scenarios:
          - Something locked is wrong | Someone wants to fix it | A correcting entry is added
    fires: [Lock timesheets after they are approved]
    quiet: [Lock the screen after a minute]

  - id: late
    impact: high
    answered: [late]
    gap: It doesn't say where late arrivals go after locking.
    subject: Where late arrivals go after locking
    question: What happens to an entry or imported change that arrives for something already locked?
    why: Imports and syncs don't know about the lock.
    options:
      - text: It is held for someone to decide
        recommended: nothing is lost or slipped in
        statement: A change that arrives for something locked is held for a person to decide.
        scenarios:
          - Something is locked | A late change arrives | It is held
      - text: It is refused
        statement: A change that arrives for something locked is refused, with the reason.
        scenarios:
          - Something is locked | A late change arrives | It is refused
    fires: [Lock timesheets after they are approved]
    quiet: [Lock the screen after a minute]
