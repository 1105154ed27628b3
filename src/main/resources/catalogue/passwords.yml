topic: Passwords
process: true
when:
  - reset|change|recover|forgot|forget|forgotten ... password
  - password reset|recovery|change|policy|strength|rule|requirement
  - strong* password
unless:
  - password manager|generator
  - wifi|wi-fi|database password
noun: account
concerns:
  - id: proof
    impact: high
    unless: [password for]
    type: underspecified
    when: [reset|recover*|forgot*|forget]
    answered: [email|e-mail|sms|link|code|security-question]
    gap: It doesn't say how people prove an account is theirs.
    subject: Proving who you are to reset a password
    question: How does someone who forgot their password prove the account is theirs?
    why: This is the easiest way into someone else's account.
    options:
      - text: With a link sent to their email address
        recommended: it is familiar and needs no staff
        statement: A password is reset through an emailed link that works once and expires after an hour.
        scenarios:
          - A reset link is two hours old | It is opened | It is refused and a new one is offered
      - text: With a code sent by text message
        statement: A password is reset with a texted code that works once and expires after 10 minutes.
        scenarios:
          - A code has been used | It is entered again | It is refused
      - text: They ask an admin
        statement: Only an admin can start a password reset.
        scenarios:
          - Someone forgot their password | They ask to reset it | They are told to contact an admin
    fires: [Let people reset their password]
    quiet: [Reset a password by email]

  - id: sessions
    impact: high
    when: [reset|recover*|forgot*|forget|change]
    answered: [session|sign-out|log-out|logout|other-device]
    gap: It doesn't say whether other devices stay signed in.
    subject: Other devices after a password change
    question: When a password changes, is the person signed out on their other devices?
    why: If someone else got in, a new password alone won't remove them.
    options:
      - text: Yes, everywhere else
        recommended: it throws out an intruder
        statement: Changing or resetting a password signs the account out on all other devices.
        scenarios:
          - An account is signed in on two devices | Its password is changed on one | The other must sign in again
      - text: No, they stay signed in
        statement: Changing a password leaves other devices signed in.
        scenarios:
          - An account is signed in on two devices | Its password is changed on one | The other keeps working
    fires: [Let people change their password]
    quiet: [Changing the password ends all sessions, Improve the wording of the reset password page]

  - id: rules
    impact: high
    when: [policy|strength|strong*|rule|requirement]
    answered: [<number> character, length|uppercase|digit]
    gap: It doesn't say what makes a password acceptable.
    subject: Password rules
    question: What makes a password acceptable?
    why: Fussy rules annoy people without making passwords much harder to guess.
    options:
      - text: At least 12 characters, and not a common password
        recommended: length protects better than symbols do
        statement: A password must have at least 12 characters and not be on a list of common passwords.
        section: inputs
        scenarios:
          - A password has 11 characters | It is submitted | It is refused with the rule
      - text: At least 8 characters, with a capital, a digit and a symbol
        statement: A password must have at least 8 characters, including a capital, a digit and a symbol.
        section: inputs
        scenarios:
          - A password has no digit | It is submitted | It is refused with the rule
    fires: [Require strong passwords]
    quiet: [Require strong passwords of 14 characters]

  - id: unknown
    impact: medium
    when: [reset|recover*|forgot*|forget]
    answered: [unknown|unregistered|enumerat*]
    gap: It doesn't say what a reset for an unknown account shows.
    subject: Resets for unknown addresses
    question: What is shown when someone asks to reset an account that doesn't exist?
    why: Saying so tells strangers who has an account.
    options:
      - text: The same message as for a real one
        recommended: it doesn't reveal who has an account
        statement: A reset request shows the same message whether or not the account exists.
        section: edge_cases
        scenarios:
          - No such account exists | A reset is requested | The usual message is shown and nothing is sent
      - text: That there is no such account
        statement: A reset request for an unknown account says that it doesn't exist.
        section: edge_cases
        scenarios:
          - No such account exists | A reset is requested | A message says so
    fires: [Let people reset their password]
    quiet: [Let people change their password]
