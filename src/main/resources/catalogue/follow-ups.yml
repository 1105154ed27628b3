topic: Follow-ups and sequences
for: feature
in: [brief]
process: true
when:
  - follow-up reminder|task|date
  - remind ... to follow-up
  - email|sales|outreach sequence|cadence
  - automatic|automated follow-up
unless: [patient|appointment|cart|drip]
concerns:
  - id: replied
    unless: [after ... call|meeting]
    impact: high
    answered: [reply|respond]
    gap: It doesn't say whether a reply cancels a follow-up.
    subject: Whether a reply cancels a follow-up
    question: If the other person replies first, is the follow-up dropped?
    why: Chasing someone who has already answered looks careless.
    options:
      - text: Yes, automatically
        recommended: nobody is chased needlessly
        statement: A planned follow-up is cancelled when the contact replies, except by an automatic reply.
        scenarios:
          - A follow-up is planned | The contact replies | It is cancelled
      - text: No, it stays until someone clears it
        statement: A planned follow-up stays until someone clears it.
        scenarios:
          - A follow-up is planned | The contact replies | It stays
    fires: [Let reps set follow-up reminders]
    quiet: [Follow a project]

  - id: handover
    impact: high
    answered: [reassign]
    gap: It doesn't say who gets follow-ups after a handover.
    subject: Who gets follow-ups after a handover
    question: When the customer passes to a colleague, who gets the follow-ups already planned?
    why: They would go to someone who no longer deals with it.
    options:
      - text: The new owner
        recommended: nothing is dropped in a handover
        statement: Planned follow-ups pass to a record's new owner.
        scenarios:
          - A follow-up is planned | The record changes owner | The new owner has it
      - text: Whoever set them
        statement: Planned follow-ups stay with whoever set them.
        scenarios:
          - A follow-up is planned | The record changes owner | It stays with its author
    fires: [Let reps set follow-up reminders]
    quiet: [Follow a project]
