topic: Seeing who is away
for: feature
in: [brief]
process: true
when:
  - who is|are ... out-of-office|away|off|on-leave|on-holiday|on-vacation|absent
  - leave|absence|vacation|holiday|pto|time-off calendar
concerns:
  - id: reason
    impact: high
    answered: [reason|type]
    gap: It doesn't say whether colleagues see why someone is away.
    subject: Whether colleagues see why someone is away
    question: Do colleagues see why someone is away, or only that they are?
    why: Sick leave is health information.
    options:
      - text: Only that they are away; their manager and HR see why
        recommended: private matters stay private
        statement: Colleagues see only that someone is away; their manager and HR see the kind of leave.
        scenarios:
          - Someone is on sick leave | A colleague looks | It says only that they are away
      - text: Everyone sees the kind of leave
        statement: Everyone sees the kind of leave.
        scenarios:
          - Someone is on sick leave | A colleague looks | It says sick leave
    fires: [Show who is out of office on a team calendar]
    quiet: [Show who is online]

  - id: pending
    impact: high
    answered: [pending|approved]
    gap: It doesn't say whether unapproved leave is shown.
    subject: Whether unapproved leave is shown
    question: Is leave shown while it is still waiting for approval?
    why: Seeing it avoids clashing requests, but it may never happen.
    options:
      - text: Yes, marked as requested
        recommended: clashes show early
        statement: Leave that awaits approval is shown, marked as requested.
        scenarios:
          - A request is waiting | A colleague looks | It is shown as requested
      - text: No, only once approved
        statement: Only approved leave is shown.
        scenarios:
          - A request is waiting | A colleague looks | It is not shown
    fires: [Show who is out of office on a team calendar]
    quiet: [Show who is online]
