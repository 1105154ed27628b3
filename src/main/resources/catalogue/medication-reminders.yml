topic: Medication reminders
for: feature
in: [brief, app]
when: [medication|pill|medicine|dose reminder, remind ... take ... medication|pill|medicine|meds]
concerns:
  - id: missed
    impact: high
    gap: It doesn't say what happens when a dose isn't confirmed.
    subject: What happens when a dose isn't confirmed
    question: What happens if the person doesn't confirm that they took it?
    why: A repeated reminder can cause a double dose.
    options:
      - text: One more reminder, then it is logged as unconfirmed
        recommended: it helps without pushing a second dose
        statement: An unconfirmed dose gets one more reminder and is then logged as unconfirmed.
        scenarios:
          - A reminder was sent | It is not confirmed | It is logged as unconfirmed
      - text: A chosen carer is told
        statement: A chosen carer is told when a dose is not confirmed.
        scenarios:
          - A reminder was sent | It is not confirmed | The carer is told
    fires: [Add medication reminders]
    quiet: [Add meeting reminders]

  - id: schedule
    impact: high
    gap: It doesn't say where a dosing schedule comes from.
    subject: Where a dosing schedule comes from
    question: Does the person enter the schedule, or does it come from their prescription?
    why: A stopped medicine must stop being prompted.
    options:
      - text: They enter it themselves
        recommended: it works for any medicine
        statement: People enter and end their own medication schedules.
        scenarios:
          - A clinician stops a medicine | Its reminder is due | It is sent until they remove it
      - text: From the prescription
        statement: Medication reminders follow the current prescription.
        scenarios:
          - A clinician stops a medicine | Its reminder is due | None is sent
    fires: [Add medication reminders]
    quiet: [Add meeting reminders]
