topic: Signing in by a link or code
for: feature
in: [brief, app]
process: true
when:
  - magic link
  - passwordless
  - sign-in|log-in|login ... one-time|emailed link|code
  - otp login|sign-in
  - sign-in|log-in|login without a password
  - sign-in|log-in|login with|using|by|via a|an code|link
  - sign-in|log-in|login ... sms|email code
concerns:
  - id: life
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long a sign-in link works.
    subject: How long a sign-in link works
    question: How long does a sign-in link or code keep working?
    why: Whoever can read the message can get into the account while it works.
    options:
      - text: 15 minutes, and only once
        recommended: an old message is then harmless
        statement: A sign-in link or code works once, for 15 minutes.
        scenarios:
          - An unused link is 30 minutes old | It is opened | It is refused and a new one is offered
      - text: 24 hours, and only once
        statement: A sign-in link or code works once, for 24 hours.
        scenarios:
          - An unused link is 30 minutes old | It is opened | The person is signed in
    fires: [Add magic link login]
    quiet: [Add a link to the login page]

  - id: passwords
    impact: high
    answered: [instead-of|replace|alongside|alternative]
    gap: It doesn't say whether passwords stay.
    subject: Whether passwords stay
    question: Does this replace passwords, or can people still use one?
    why: Without a password, a slow or lost email locks people out.
    options:
      - text: People can use either
        recommended: nobody is locked out by a late email
        statement: People can sign in with either a password or a link.
        scenarios:
          - Someone has a password | They try to use it | They are signed in
      - text: It replaces passwords
        statement: Passwords are no longer accepted; people sign in with a link or code.
        scenarios:
          - Someone has a password | They try to use it | They are offered a link instead
    fires: [Add magic link login]
    quiet: [Add a link to the login page]

  - id: other-device
    impact: high
    answered: [same device|browser]
    gap: It doesn't say which device a sign-in link signs in.
    subject: Which device a sign-in link signs in
    question: If someone asks for the link on a laptop and opens it on their phone, which is signed in?
    why: People often read email on another device than the one they work on.
    options:
      - text: The phone, where it was opened
        recommended: nobody can be tricked into letting a stranger in
        statement: A sign-in link signs in the device on which it is opened.
        scenarios:
          - A link was asked for on a laptop | It is opened on a phone | The phone is signed in
      - text: The laptop, after a matching code is confirmed
        statement: A sign-in link signs in the device that asked for it, once a matching code is confirmed.
        scenarios:
          - A link was asked for on a laptop | It is opened on a phone | The laptop is signed in after the code is confirmed
    fires: [Add magic link login]
    quiet: [Add a link to the login page]
