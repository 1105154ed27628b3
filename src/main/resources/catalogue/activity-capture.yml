topic: Logging emails and calls
for: feature
in: [brief]
process: true
when: [log|capture|sync|attach|track|record ... =emails|=calls|=meetings & contact|crm|deal|lead|account|client]
unless:
  - api|phone-contact
  - transcribe|transcript|transcription|record ... =calls|=meetings|=interviews
  - call|meeting recording|transcript|transcription
concerns:
  - id: which
    impact: high
    answered: [bcc|pick|choose|manual*]
    gap: It doesn't say which conversations are logged.
    subject: Which conversations are logged
    question: Is everything exchanged with a known contact logged, or only what the person picks?
    why: Logging everything also captures private and sensitive exchanges.
    options:
      - text: Everything, except with colleagues or marked private
        recommended: the history is complete without effort
        statement: Exchanges with known contacts are logged, except internal ones and those marked private.
        scenarios:
          - Someone has an exchange with a known contact | It ends | It is logged
      - text: Only what they pick
        statement: An exchange is logged only when the person picks it.
        scenarios:
          - Someone has an exchange with a known contact | It ends | It is not logged until they pick it
    fires: [Log emails to the contact's timeline automatically]
    quiet: [Log errors to a file]

  - id: readers
    point: who-sees
    impact: high
    answered: [private|visible]
    gap: It doesn't say who can read a logged conversation.
    subject: Who can read a logged conversation
    question: Can colleagues read the content, or only see that it took place?
    why: People write differently when the whole company can read it.
    options:
      - text: Anyone who can see the contact can read it
        recommended: anyone can pick up the relationship
        statement: Anyone who can see a contact can read what is logged on it.
        scenarios:
          - An exchange is logged | A colleague opens the contact | They can read it
      - text: Others see only the date and subject
        statement: Colleagues see only the date and subject of a logged exchange.
        scenarios:
          - An exchange is logged | A colleague opens the contact | They see the date and subject
    fires: [Log emails to the contact's timeline automatically]
    quiet: [Log errors to a file]
