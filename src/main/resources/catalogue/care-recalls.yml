topic: Care that falls due
for: feature
in: [brief, app]
when: [vaccination|vaccine|check-up|checkup|screening|immunisation|immunization & due|recall|remind*, patient recall]
concerns:
  - id: due
    impact: high
    gap: It doesn't say how due care is worked out.
    subject: How due care is worked out
    question: Is the due date worked out from a standard schedule, or set by a clinician for each patient?
    why: A schedule knows nothing of exceptions or care given elsewhere.
    options:
      - text: From a schedule, which staff can override
        recommended: nobody is forgotten
        statement: Due dates follow a standard schedule, which staff can override for a patient.
        scenarios:
          - A patient had it done elsewhere | The usual date comes | A reminder goes unless staff recorded it
      - text: Set by a clinician
        statement: A clinician sets each patient's due date.
        scenarios:
          - A patient had it done elsewhere | The usual date comes | A reminder goes only if one was set
    fires: [Remind patients when a vaccination is due]
    quiet: [Remind me when the task is due]

  - id: stops
    impact: high
    gap: It doesn't say when reminders of due care stop.
    subject: When reminders of due care stop
    question: When do the reminders stop?
    why: Patients who have booked or declined shouldn't be chased.
    options:
      - text: On booking or declining, or after three
        recommended: they don't nag
        statement: Reminders of due care stop on booking or declining, or after three.
        scenarios:
          - A patient has booked | The next reminder is due | None is sent
      - text: Only once it has been done
        statement: Reminders of due care go on until it is recorded as done.
        scenarios:
          - A patient has booked | The next reminder is due | It is sent
    fires: [Remind patients when a vaccination is due]
    quiet: [Remind me when the task is due]
