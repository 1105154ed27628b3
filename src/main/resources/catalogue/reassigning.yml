topic: Handing over someone's records
for: feature
in: [brief]
process: true
when:
  - reassign|transfer|hand-over all ... ... account|lead|deal|task|contact|record|customer|client
  - bulk|mass reassign|transfer
  - bulk update|change ... owner
concerns:
  - id: closed
    impact: high
    answered: [open|closed]
    gap: It doesn't say whether finished work changes owner too.
    subject: Whether finished work changes owner too
    question: Does finished work change owner too, or only what is still open?
    why: Moving closed work rewrites who gets the credit in past reports.
    options:
      - text: Only what is open, with its open tasks
        recommended: past figures stay true
        statement: A handover moves open records and their open tasks; finished ones keep their owner.
        scenarios:
          - Someone has open and finished work | It is handed over | Finished work keeps its owner
      - text: Everything
        statement: A handover moves all records, finished or not.
        scenarios:
          - Someone has open and finished work | It is handed over | Everything has the new owner
    fires: [Reassign all of a rep's accounts]
    quiet: [Reassign a task]

  - id: told
    impact: high
    answered: [notify|email]
    gap: It doesn't say how new owners learn of a handover.
    subject: How new owners learn of a handover
    question: How does the new owner hear of it?
    why: The usual message for each record could mean hundreds at once.
    options:
      - text: One message listing them
        recommended: they know without being flooded
        statement: The new owner gets one message listing what was handed over.
        scenarios:
          - Two hundred records are handed over | The change is made | One message is sent
      - text: They aren't told
        statement: A handover sends no messages.
        scenarios:
          - Two hundred records are handed over | The change is made | Nothing is sent
    fires: [Reassign all of a rep's accounts]
    quiet: [Reassign a task]
