topic: Prescription requests
for: feature
in: [brief, app]
when:
  - repeat prescription
  - prescription refill|renewal|request
  - refill|renew|request|order|reorder ... prescription|medication
  - request ... refill
concerns:
  - id: which
    impact: high
    gap: It doesn't say which medicines can be requested.
    subject: Which medicines can be requested
    question: Which medicines can a patient request this way?
    why: Controlled drugs and lapsed prescriptions need a consultation.
    options:
      - text: Only those that a clinician has marked as repeatable
        recommended: unsafe requests never start
        statement: Patients can request only medicines that a clinician has marked as repeatable.
        scenarios:
          - A medicine is not on the patient's repeat list | They try to request it | They are told to book a consultation
      - text: Anything they were prescribed before
        statement: Patients can request any medicine they were prescribed before.
        scenarios:
          - A medicine is not on the patient's repeat list | They try to request it | It goes for review
    fires: [Patients can request a repeat prescription]
    quiet: [Refill the printer]

  - id: approval
    impact: high
    answered: [approv*]
    gap: It doesn't say who approves a prescription request.
    subject: Who approves a prescription request
    question: Does a clinician approve every request, or only once the authorised repeats run out?
    why: It sets both the workload and the wait.
    options:
      - text: Every request
        recommended: nothing is issued unseen
        statement: A clinician approves every prescription request, and the patient is told the outcome.
        scenarios:
          - Authorised repeats remain | The patient requests one | It waits for a clinician
      - text: Only when no authorised repeats remain
        statement: Requests within the authorised repeats are issued without review.
        scenarios:
          - Authorised repeats remain | The patient requests one | It is issued
    fires: [Patients can request a repeat prescription]
    quiet: [Refill the printer]

  - id: early
    impact: high
    gap: It doesn't say what happens to an early request.
    subject: What happens to an early request
    question: What if a patient asks long before their supply should run out?
    why: It may be a holiday, or overuse.
    options:
      - text: They give a reason and it is flagged
        recommended: real needs get through
        statement: An early prescription request needs a reason and is flagged to the clinician.
        scenarios:
          - Most of a supply should be left | The patient requests more | It is flagged
      - text: It is refused until a week before
        statement: A prescription can be requested only in the last week of its supply.
        scenarios:
          - Most of a supply should be left | The patient requests more | It is refused
    fires: [Patients can request a repeat prescription]
    quiet: [Refill the printer]
