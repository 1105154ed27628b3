topic: Alerts by text message
for: feature
in: [brief]
process: true
when: [sms|text-message|whatsapp alert|notification, alert|notify ... by|via|over sms|text|whatsapp]
unless: [appointment|order|delivery|marketing]
concerns:
  - id: consent
    impact: high
    answered: [opt-in|consent]
    gap: It doesn't say how people come to get text alerts.
    subject: How people come to get text alerts
    question: Do people add and confirm their own number, or can an admin sign them up?
    why: Texting without consent is illegal in many places, and wrong numbers reach strangers.
    options:
      - text: They confirm their own number
        recommended: it is lawful and reaches the right phone
        statement: Text alerts go only to numbers that their owners have confirmed.
        scenarios:
          - An admin knows someone's number | An alert goes out | No text is sent until they confirm
      - text: An admin can; they can reply STOP
        statement: Admins can enter numbers for text alerts, and recipients can stop them by replying.
        scenarios:
          - An admin knows someone's number | An alert goes out | They get the text
    fires: [Send SMS alerts for critical incidents]
    quiet: [Send email alerts]

  - id: undelivered
    impact: high
    answered: [fallback|fall-back]
    gap: It doesn't say what happens when a text is not delivered.
    subject: What happens when a text is not delivered
    question: What if the text can't be delivered?
    why: The sender believes that the person knows.
    options:
      - text: It goes by email instead
        recommended: the message still arrives
        statement: An alert whose text is not delivered is sent by email.
        scenarios:
          - A number is unreachable | An alert is sent | An email is sent
      - text: The failure is only recorded
        statement: An undelivered text is recorded, and nothing else is sent.
        scenarios:
          - A number is unreachable | An alert is sent | The failure is recorded
    fires: [Send SMS alerts for critical incidents]
    quiet: [Send email alerts]
