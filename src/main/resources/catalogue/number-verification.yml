topic: Verifying a phone number
for: feature
in: [brief, app]
when:
  - verification|registration|activation sms|code|call|text
  - verify|register|registration & by|via|with voice|call|phone-call
  - registration lock|pin
needs: [number|sms|phone]
unless: [email|two-factor|2fa|safety|key, validate|validation]
concerns:
  - id: when
    impact: high
    subject: When another way to get the code is offered
    answered: [after|landline|immediately]
    gap: It doesn't say when another way to get the code is offered.
    question: Is another way to get the code offered from the start, or only after the SMS fails to arrive?
    why: Landlines never get the SMS, and every attempt costs money.
    options:
      - text: After a minute without the SMS
        recommended: it costs little and strands nobody
        statement: Another way to get the code is offered after a minute without the SMS.
        scenarios:
          - A code was requested | No SMS arrives | A call is offered
      - text: From the start
        statement: Another way to get the code is offered from the start.
        scenarios:
          - A code was requested | No SMS arrives | It was offered at once
    fires: [Get the verification code by phone call]
    quiet: ["Send the verification code by email, not phone"]

  - id: entry
    impact: high
    subject: How the verification code is entered
    answered: [manual*|automatic*]
    gap: It doesn't say how the verification code is entered.
    question: Is the code picked up automatically, or typed in?
    why: The SIM may be in another device.
    options:
      - text: Picked up where possible, and can always be typed
        recommended: it works on any device
        statement: The verification code is picked up where possible, and can always be typed.
        scenarios:
          - The SIM is in another phone | The code arrives there | They type it
      - text: Always typed
        statement: The verification code is always typed.
        scenarios:
          - The SIM is in another phone | The code arrives there | They type it, as everyone does
    fires: [Get the verification code by phone call]
    quiet: ["Send the verification code by email, not phone"]

  - id: tries
    point: rate-limit
    impact: high
    subject: How often a code can be requested
    answered: [limit|attempt]
    gap: It doesn't say how often a code can be requested.
    question: How often can someone ask for a new code?
    why: It can be used to pester a number and run up costs.
    options:
      - text: After a wait that grows each time, shown as a countdown
        recommended: abuse is slow and people know what to do
        statement: A new code can be requested after a wait that grows each time, shown as a countdown.
        scenarios:
          - Three were requested | Another is asked for | A countdown is shown
      - text: Three times a day
        statement: A new code can be requested three times a day.
        scenarios:
          - Three were requested | Another is asked for | It is refused until tomorrow
    fires: [Get the verification code by phone call]
    quiet: ["Send the verification code by email, not phone"]
