topic: Patients writing to clinicians
for: feature
in: [brief, app]
when: [message|chat-with|ask ... doctor|clinician|nurse|gp|physician|therapist|care-team, patient messaging]
concerns:
  - id: urgent
    impact: high
    gap: It doesn't say what happens to an urgent medical message.
    subject: What happens to an urgent medical message
    question: What if a patient writes about something urgent, or out of hours?
    why: A message that sits unread can do harm.
    options:
      - text: They are warned first that it isn't for emergencies, and told the reply time
        recommended: it needs no night staff
        statement: Before writing, patients are told that messages are not for emergencies, whom to call and when to expect a reply.
        scenarios:
          - It is night | A patient writes about chest pain | They see the emergency number first
      - text: Someone on call reads every message
        statement: Someone on call reads patients' messages at all hours.
        scenarios:
          - It is night | A patient writes about chest pain | The person on call is alerted
    fires: [Let patients message their doctor]
    quiet: [Message the seller]

  - id: inbox
    impact: high
    gap: It doesn't say who reads a patient's message.
    subject: Who reads a patient's message
    question: Does a message go straight to the clinician, or to a team that sorts them?
    why: Clinicians take leave, and much of it is paperwork.
    options:
      - text: To the care team, who pass it on
        recommended: nothing waits on one person
        statement: Patients' messages go to the care team, who answer or pass them on.
        scenarios:
          - The clinician is away | A patient writes | The team sees it
      - text: Straight to the clinician
        statement: Patients' messages go to the clinician or their named cover.
        scenarios:
          - The clinician is away | A patient writes | The cover sees it
    fires: [Let patients message their doctor]
    quiet: [Message the seller]

  - id: filed
    impact: high
    gap: It doesn't say whether messages join the medical record.
    subject: Whether messages join the medical record
    question: Do the messages become part of the patient's record?
    why: Advice given in a message is clinical care.
    options:
      - text: Yes, all of them
        recommended: the next clinician sees it
        statement: Messages with a patient are kept in their record.
        scenarios:
          - A clinician gives advice in a message | The record is opened | The advice is there
      - text: Only those that the clinician files
        statement: Only messages that a clinician files are kept in the record.
        scenarios:
          - A clinician gives advice in a message | The record is opened | It is there only if filed
    fires: [Let patients message their doctor]
    quiet: [Message the seller]
