topic: History of sign-ins
for: feature
in: [brief]
process: true
when: [login|sign-in|log-in history|activity, recent|last login|sign-in & show|see|view|list]
concerns:
  - id: failed
    unless: [last]
    impact: high
    answered: [failed]
    gap: It doesn't say whether failed sign-ins are listed.
    subject: Whether failed sign-ins are listed
    question: Are failed attempts listed too, or only successful sign-ins?
    why: They reveal an attack, and can also alarm people for nothing.
    options:
      - text: Both, with time, device and rough place, for 90 days
        recommended: people can spot an attack
        statement: Successful and failed sign-ins of the last 90 days are listed with time, device and rough place.
        scenarios:
          - Someone guessed the password wrongly | The history is opened | The attempt is listed
      - text: Only successful ones
        statement: Successful sign-ins of the last 90 days are listed with time, device and rough place.
        scenarios:
          - Someone guessed the password wrongly | The history is opened | It is not listed
    fires: [Show login history to the user]
    quiet: [Show the order history]

  - id: not-me
    impact: high
    answered: [revoke|report]
    gap: It doesn't say what people can do about a sign-in that wasn't theirs.
    subject: What people can do about a sign-in that wasn't theirs
    question: What can someone do from there about a sign-in that they don't recognise?
    why: Seeing it is of little use if they can't act.
    options:
      - text: End it and change their password in one step
        recommended: the intruder is out at once
        statement: An unrecognised sign-in can be ended, and the password changed, from the history.
        scenarios:
          - A sign-in looks wrong | The person selects it | They can end it
      - text: Nothing; it is only a list
        statement: The sign-in history is only a list.
        scenarios:
          - A sign-in looks wrong | The person selects it | Nothing is offered
    fires: [Show login history to the user]
    quiet: [Show the order history]
