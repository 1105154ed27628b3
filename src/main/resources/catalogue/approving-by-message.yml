topic: Approving from an email or chat
for: feature
in: [brief]
process: true
when: [approve ... ... from|in|via ... email|slack|inbox, one-click approval]
concerns:
  - id: identity
    impact: high
    answered: [sign-in|log-in|login]
    gap: It doesn't say whether approving from a message needs sign-in.
    subject: Whether approving from a message needs sign-in
    question: Must the approver be signed in, or is having the message enough?
    why: A forwarded email would let anyone approve in their name.
    options:
      - text: They must be signed in as the approver
        recommended: the approval is provably theirs
        statement: Approving from a message works only for the signed-in approver.
        scenarios:
          - The message was forwarded | Its new reader chooses Approve | It is refused
      - text: The message is enough, once, after a confirmation
        statement: A message's approval link works once without sign-in, after a confirmation.
        scenarios:
          - The message was forwarded | Its new reader chooses Approve | It is approved in the approver's name
    fires: [Approve requests straight from the email]
    quiet: [Email the approver]

  - id: stale
    impact: high
    answered: [changed]
    gap: It doesn't say what approving from an old message does.
    subject: What approving from an old message does
    question: What if the request was changed or decided after the message was sent?
    why: They would be approving something that they haven't seen.
    options:
      - text: They see its current state and decide again
        recommended: nobody approves blind
        statement: Approving from an outdated message shows the current request and decides nothing.
        scenarios:
          - The request changed after the message | The approver chooses Approve | The current request is shown
      - text: The link just says that it has expired
        statement: A message's approval link expires when the request changes or is decided.
        scenarios:
          - The request changed after the message | The approver chooses Approve | It says that it has expired
    fires: [Approve requests straight from the email]
    quiet: [Email the approver]
