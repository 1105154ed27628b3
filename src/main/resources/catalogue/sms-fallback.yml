topic: Falling back to SMS
for: feature
in: [brief, app]
when:
  - sms|mms & fallback|fall-back|insecure|unencrypted|unsecured|plaintext|instead|force|resend|roaming|disable|charge|cost
  - send ... as|via|over|by sms|mms
  - choose|switch|select|toggle & sms & data|push|secure|encrypted|internet
  - unencrypted|insecure|plaintext|unsecured message|sms|msg|=texts
  - sms fallback
unless:
  - verification|otp|reminder|customer|backup|import|export|counter|two-factor|2fa|booking|appointment|patient
  - letter|character count
  - notification|notif sound|profile
concerns:
  - id: consent
    point: mechanics-automatic.prompt
    impact: high
    subject: Whether a message goes as SMS without asking
    answered: [ask|prompt|confirm*|automatic*|manual*]
    gap: It doesn't say whether a message goes as SMS without asking.
    question: When a message can't go over the internet, is it sent as SMS by itself, or is the sender asked?
    why: SMS is unencrypted and may cost money.
    options:
      - text: It waits, and the sender is offered SMS
        recommended: nothing is exposed or charged by surprise
        statement: A message that can't go over the internet waits, and the sender is offered SMS.
        scenarios:
          - There is no data connection | The person sends a message | Nothing goes as SMS until they agree
      - text: It goes as SMS by itself
        statement: A message that can't go over the internet goes as SMS by itself.
        scenarios:
          - There is no data connection | The person sends a message | It is sent as SMS and marked so
      - text: It waits for a connection
        statement: A message that can't go over the internet waits for a connection.
        scenarios:
          - There is no data connection | The person sends a message | It stays pending
    fires: [Fall back to SMS when there is no data]
    quiet: [Send the booking reminder by SMS from the app]

  - id: reach
    point: setting-reach
    impact: high
    subject: How far the choice of SMS reaches
    answered: [per-contact|per-message|per-conversation|global*, specific|individual|certain contact]
    gap: It doesn't say how far the choice of SMS reaches.
    question: Is the choice between SMS and internet made for all chats, for each contact, or for each message?
    why: One contact may have no data while the rest do.
    options:
      - text: Once for all chats, with exceptions remembered for each contact
        recommended: it needs setting only once
        statement: The choice between SMS and the internet is made once for all chats, with exceptions remembered for each contact.
        scenarios:
          - SMS was chosen for one contact | The person writes to them the next day | SMS is still selected
      - text: For each message
        statement: The choice between SMS and the internet is made for each message.
        scenarios:
          - SMS was chosen for one contact | The person writes to them the next day | The usual route is selected again
      - text: Once for all chats
        statement: The choice between SMS and the internet is made once for all chats.
        scenarios:
          - SMS was chosen for one contact | The person writes to them the next day | The general setting applies
    fires: [Fall back to SMS when there is no data]
    quiet: [Send the booking reminder by SMS from the app]

  - id: marking
    impact: high
    subject: How an SMS is told from an internet message
    answered: [colour|color|icon|indicat*]
    gap: It doesn't say how an SMS is told from an internet message.
    question: How can the sender tell, before sending, which way a message will go?
    why: They may write something private believing it is encrypted.
    options:
      - text: On the Send button and in the text box, and on the sent message
        recommended: it is seen in time
        statement: The route of a message is shown on the Send button and in the text box, and on the sent message.
        scenarios:
          - The next message will go as SMS | The person starts typing | Both say SMS
      - text: Only on the message once sent
        statement: The route of a message is shown only on the message once sent.
        scenarios:
          - The next message will go as SMS | The person starts typing | The sent message says SMS
    fires: [Fall back to SMS when there is no data]
    quiet: [Send the booking reminder by SMS from the app]
