topic: Staff leave
process: true
when:
  - leave request|balance|management|entitlement
  - annual|sick|parental|paid|unpaid leave
  - request|approve|book|track|manage ... time-off|pto|vacation-day|day-off
  - request|approve|apply-for leave|vacation|holiday
  - vacation|holiday|time-off request|allowance|balance
  - ask|apply|put-in for ... time-off|day-off|leave|vacation|holiday
unless:
  - leave a|the|group|channel|room|comment|feedback
  - delegat*
  - who is|are ... out-of-office|away|off|on-leave|on-holiday|on-vacation|absent
  - leave|absence|vacation|holiday|pto|time-off calendar
noun: request
concerns:
  - id: allowance
    impact: high
    when: [request|apply|book|system|app|tool|management]
    answered: [exceed|negative|insufficient|unlimited|not-enough]
    gap: It doesn't say what happens when someone asks for more leave than they have left.
    subject: Leave beyond the allowance
    question: What if someone asks for more leave than they have left?
    why: It decides whether balances can go below zero.
    options:
      - text: It is refused, showing what is left
        recommended: balances stay right with no extra checking
        statement: A leave request for more than the remaining allowance is refused, showing the days left.
        section: error_cases
        scenarios:
          - Two days are left | Someone asks for three | It is refused and shows two days left
      - text: It goes ahead with a warning to the approver
        statement: A leave request can exceed the remaining allowance, and the approver is warned.
        section: edge_cases
        scenarios:
          - Two days are left | Someone asks for three | The approver sees a warning
    fires: [Employees can request time off]
    quiet: [Refuse leave requests that exceed the balance, Request leave the group]

  - id: approver
    point: approver
    impact: high
    when: [request|apply|book|approve|system|app|tool|management]
    answered: [manager|supervisor|hr|team-lead|automatic*]
    gap: It doesn't say who approves leave.
    subject: Who approves leave
    question: Who approves a leave request?
    why: Requests stall if that person is away.
    options:
      - text: Their manager, or HR when the manager is away
        recommended: the person who plans the work decides, and nothing stalls
        statement: A leave request is decided by the person's manager, or by HR while the manager is away.
        scenarios:
          - The manager is on leave | Someone asks for leave | HR can decide it
      - text: Their manager and then HR
        statement: A leave request needs the approval of the manager and then of HR.
        scenarios:
          - The manager approved | HR has not yet | The request is still pending
    fires: [Staff submit leave requests]
    quiet: [Managers approve leave requests]

  - id: carry-over
    impact: high
    when: [balance|allowance|entitlement|system|app|tool|management|track]
    answered: [carry|carryover|rollover|roll-over|expire|lapse]
    gap: It doesn't say what happens to unused leave at the end of the year.
    subject: Unused leave
    question: What happens to unused leave at the end of the year?
    why: It changes everyone's balance, and local law may set a minimum.
    options:
      - text: It carries over, up to a limit that HR sets
        recommended: it can be fitted to your policy and local law
        statement: Unused leave carries into the next year up to a limit that HR sets.
        scenarios:
          - The limit is five days and eight are unused | The year ends | Five carry over
      - text: It all carries over
        statement: All unused leave carries into the next year.
        scenarios:
          - Eight days are unused | The year ends | Eight carry over
    fires: [Show my leave balance]
    quiet: [Carry over the leave balance]
