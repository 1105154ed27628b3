topic: Suspicious sign-ins
for: feature
in: [brief]
process: true
when:
  - suspicious|unusual|unrecognised|unrecognized sign-in|login|log-in
  - sign-in|login|log-in ... from ... new|unknown|unfamiliar device|location|country|browser
  - new device sign-in|login
concerns:
  - id: signal
    impact: high
    answered: [new country|ip]
    gap: It doesn't say what makes a sign-in suspicious.
    subject: What makes a sign-in suspicious
    question: "What counts as unfamiliar: a new browser, a new country, or any new network?"
    why: If it goes off on every train journey, people stop reading it.
    options:
      - text: A browser or country not seen in 90 days
        recommended: it catches most break-ins with few false alarms
        statement: A sign-in is unfamiliar if its browser or country has not been seen for that account in 90 days.
        scenarios:
          - Someone uses their usual laptop | They sign in from a café | Nothing is raised
      - text: Any new browser or network
        statement: A sign-in is unfamiliar if its browser or network is new for that account.
        scenarios:
          - Someone uses their usual laptop | They sign in from a café | It counts as unfamiliar
    fires: [Email users when someone logs in from a new device]
    quiet: [Add a login page]

  - id: response
    impact: high
    answered: [block|verify|confirm*|challenge]
    gap: It doesn't say whether a suspicious sign-in goes through.
    subject: Whether a suspicious sign-in goes through
    question: Does the sign-in go through, or is it held until the owner confirms it?
    why: A warning alone arrives after the intruder is in.
    options:
      - text: It goes through; the owner can end it from the message
        recommended: real owners are never held up
        statement: An unfamiliar sign-in succeeds, and the owner gets a message from which they can end it and reset the password.
        scenarios:
          - A sign-in is unfamiliar | The right password is given | They are in and the owner is told
      - text: It is held until a code is entered
        statement: An unfamiliar sign-in needs a code sent to the owner.
        scenarios:
          - A sign-in is unfamiliar | The right password is given | A code is asked for
    fires: [Email users when someone logs in from a new device]
    quiet: [Add a login page]
