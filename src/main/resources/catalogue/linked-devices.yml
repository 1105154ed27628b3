topic: Using several devices
for: feature
in: [brief, app]
when:
  - multi-device|multidevice
  - link|linked|pair|unlink ... device|tablet|desktop|computer
  - multiple|several|two|second|secondary|more-than-one =device|=devices|=phone|=phones
  - desktop|web|tablet client|version|companion & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
  - tablet support
  - install|use ... on ... tablet
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|account|number]
unless: [bluetooth|gpu|cuda|sensor|test]
concerns:
  - id: history
    impact: high
    subject: What a newly linked device receives
    answered: [history|old|existing|previous]
    gap: It doesn't say what a newly linked device receives.
    question: Does a newly linked device get the earlier conversations, or only new ones?
    why: Copying history is convenient, and exposes it on one more device.
    options:
      - text: The earlier conversations, if the person agrees
        recommended: they decide per device
        statement: A newly linked device gets the earlier conversations, if the person agrees.
        scenarios:
          - A person has a year of chats | They link a device | They are asked whether to copy them
      - text: Only what arrives afterwards
        statement: A newly linked device gets only what arrives afterwards.
        scenarios:
          - A person has a year of chats | They link a device | It starts empty
    fires: [Use one account on two phones]
    quiet: [Pair a bluetooth device with the account]

  - id: independent
    impact: high
    subject: Whether linked devices need the main phone
    answered: [standalone|independent*|offline]
    gap: It doesn't say whether linked devices need the main phone.
    question: Must the other devices keep working when the main phone is off?
    why: It decides whether they are mirrors or full members.
    options:
      - text: By themselves
        recommended: a flat battery stops nothing
        statement: Linked devices work by themselves.
        scenarios:
          - The main phone is off | A message is sent from another device | It is sent
      - text: Only while the main phone is online
        statement: Linked devices work only while the main phone is online.
        scenarios:
          - The main phone is off | A message is sent from another device | It can't be sent
    fires: [Use one account on two phones]
    quiet: [Pair a bluetooth device with the account]

  - id: alerts
    impact: high
    when: [multi-device|multidevice|multiple|several|two|desktop|notification|tablet]
    subject: Which linked device alerts
    answered: [notif*]
    gap: It doesn't say which linked device alerts.
    question: When the person is active on one device, do the others still ring?
    why: Three devices chiming at once gets the app muted.
    options:
      - text: Only the device in use, or all if none is
        recommended: one alert is enough
        statement: A new message alerts only the device in use, or all if none is.
        scenarios:
          - The person is typing on a computer | A message arrives | The phone stays quiet
      - text: Every device
        statement: A new message alerts every device.
        scenarios:
          - The person is typing on a computer | A message arrives | The phone rings too
    fires: [Use one account on two phones]
    quiet: [Pair a bluetooth device with the account]
