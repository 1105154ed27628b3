topic: Acting on a booking from a message
for: feature
in: [brief, app]
when:
  - cancel|reschedule|confirm|change|move ... ... ... from|via|through|by|in ... sms|text|email|link|reminder|reply|whatsapp & appointment|booking|reservation|visit
concerns:
  - id: identity
    impact: high
    point: link-access
    gap: It doesn't say how a message proves who is acting.
    subject: How a message proves who is acting
    question: Is having the message enough to change the booking, or must people prove who they are?
    why: Messages get forwarded and phones get shared.
    options:
      - text: It is enough, for that one booking until it starts
        recommended: almost nobody is put off
        statement: A message lets its holder change that one booking until it starts, and shows nothing else.
        scenarios:
          - The message was forwarded | The recipient acts on it | They can change only that booking
      - text: They also give their date of birth or a code
        statement: Changing a booking from a message also needs the person's date of birth or a code.
        scenarios:
          - The message was forwarded | The recipient acts on it | They are asked for proof
      - text: They sign in
        statement: Changing a booking from a message needs signing in.
        scenarios:
          - The message was forwarded | The recipient acts on it | They are asked to sign in
    fires: [Patients can cancel an appointment from the reminder SMS]
    quiet: [Cancel an appointment at the desk]

  - id: way
    impact: high
    answered: [link|reply]
    gap: It doesn't say whether people reply or follow a link.
    subject: Whether people reply or follow a link
    question: Do people answer by replying to the message, or by following a link?
    why: Replies come in any wording and may concern any of several bookings.
    options:
      - text: By a link
        recommended: it can show free times
        statement: People act on a booking message through a link, and a reply gets a note saying so.
        scenarios:
          - Someone gets the message | They want to act | They follow the link
      - text: By replying with a keyword, and a link for the rest
        statement: People can confirm or cancel by replying with a keyword, and other replies go to staff.
        scenarios:
          - Someone gets the message | They want to act | They reply with the keyword
    fires: [Patients can cancel an appointment from the reminder SMS]
    quiet: [Cancel an appointment at the desk]
