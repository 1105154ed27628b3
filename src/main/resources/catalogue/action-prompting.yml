topic: Telling someone in time
kind: frame
in: [brief]
noun: message
when:
  - ^ =remind|=notify|=inform|=alert|=warn|=prompt
  - ^ be warned|reminded|alerted|prompted|notified
  - ^ get|receive ... reminder|alert|warning
concerns:
  - id: away
    point: notification-channel
    answered: [<channel>|banner|dialog|popup|on-screen]
    impact: high
    gap: It doesn't say whether the message reaches people who are away.
    subject: Whether the message reaches people who are away
    question: Must the message reach people who aren't using the product at that moment?
    why: A note on screen is simple; reaching people elsewhere needs their address and their consent.
    options:
      - text: Yes, by email as well as on screen
        recommended: it arrives while there is still time to act
        statement: The message is shown on screen and sent by email.
        scenarios:
          - The person is not signed in | The message is due | They get an email
      - text: No, on screen is enough
        statement: The message is shown on screen only.
        scenarios:
          - The person is not signed in | The message is due | They see it when they next come
    fires: [Warn drivers about a low balance]
    quiet: [Warn drivers by email about a low balance]

  - id: ignored
    answered: [once|repeat*|until|every]
    impact: high
    gap: It doesn't say what happens when the message is ignored.
    subject: What happens when the message is ignored
    question: What if the person doesn't react?
    why: One message is easily missed, and many are a nuisance.
    options:
      - text: Nothing; they are told once
        recommended: nobody is pestered
        statement: The message is given once for each occasion.
        scenarios:
          - The message was ignored | A day passes | It is not repeated
      - text: It is repeated daily until they react
        statement: The message is repeated daily until the person reacts.
        scenarios:
          - The message was ignored | A day passes | It is given again
    fires: [Prompt owners to review their listing]
    quiet: [Prompt owners once to review their listing]
