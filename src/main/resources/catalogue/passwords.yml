topic: Passwords
process: true
when:
  - reset|change|recover|forgot|forget|forgotten ... password
  - password reset|recovery|change|policy|strength|rule|requirement
  - strong* password
  - password expiry|expiration|rotation|complexity
  - =passwords ... expire
  - force|require ... password change|reset
  - =passwords must|should|need
unless:
  - password manager|generator
  - wifi|wi-fi|database password
noun: account
concerns:
  - id: by-admin
    for: feature
    in: [brief]
    when: [admin|support|staff ... reset ... user|member|employee]
    impact: high
    answered: [link|temporary]
    gap: It doesn't say whether an admin learns a reset password.
    subject: Whether an admin learns a reset password
    question: Does the admin only send the person a reset link, or set the new password themselves?
    why: An admin who knows the password can act as that person unnoticed.
    options:
      - text: Only send a link
        recommended: only its owner ever knows it
        statement: An admin's reset sends the person a link, and the admin never sees the password.
        scenarios:
          - Someone is locked out | An admin resets their password | The person gets a link
      - text: Set a temporary one, to be changed at first use
        statement: An admin can set a temporary password, which must be changed at first use.
        scenarios:
          - Someone is locked out | An admin resets their password | A temporary password is set
    fires: [Allow admins to reset a user's password]
    quiet: [Let people reset their password]

  - id: link-life
    for: feature
    in: [brief]
    when: [reset|recover*|forgot*|forget & email|e-mail|sms|link|code]
    impact: high
    answered: [<number> <time-unit>, expire|valid-for]
    gap: It doesn't say how long a reset link works.
    subject: How long a reset link works
    question: How long does a password reset link or code keep working?
    why: An old email in someone's inbox is a key to the account for as long as it works.
    options:
      - text: One hour, and only once
        recommended: long enough to find the email, short enough to be safe
        statement: A password reset link or code works once, for one hour.
        scenarios:
          - A reset link is two hours old and unused | It is opened | It is refused and a new one is offered
      - text: 24 hours, and only once
        statement: A password reset link or code works once, for 24 hours.
        scenarios:
          - A reset link is two hours old and unused | It is opened | A new password can be set
    fires: [Users should be able to reset a forgotten password by email]
    quiet: [Let people change their password]

  - id: lost-mailbox
    for: feature
    in: [brief]
    when: [reset|recover*|forgot*|forget & email|e-mail|sms]
    impact: high
    answered: [support|helpdesk|recovery-code]
    gap: It doesn't say what people do who can't get the reset message.
    subject: What people do who can't get the reset message
    question: What can someone do who no longer has the address or number that the reset goes to?
    why: Without a route they lose the account; with a lax one, anyone can talk their way in.
    options:
      - text: Ask support, who check who they are
        recommended: rare cases get a human check
        statement: Support can change an account's reset address after checking the person's identity.
        scenarios:
          - Someone has lost their mailbox | They ask for help | Support checks who they are and changes the address
      - text: "Nothing: the account can't be recovered"
        statement: An account whose reset address is lost cannot be recovered.
        scenarios:
          - Someone has lost their mailbox | They ask for help | They are told that the account cannot be recovered
    fires: [Users should be able to reset a forgotten password by email]
    quiet: [Let people change their password]

  - id: existing
    for: feature
    in: [brief]
    when: [policy|strength|strong*|rule|requirement|complexity|expire|expiry|expiration|rotation, =passwords must|should|need]
    impact: high
    answered: [existing|next-login]
    gap: It doesn't say what happens to passwords that break the new rule.
    subject: What happens to passwords that break the new rule
    question: What happens to people whose current password doesn't meet the new rule?
    why: Forcing everyone at once floods support; never forcing leaves weak passwords in place.
    options:
      - text: They must change it at their next sign-in
        recommended: the rule takes hold without locking anyone out
        statement: A password that breaks the rule must be changed at the next sign-in.
        scenarios:
          - Someone's password breaks the new rule | They sign in | They must choose a new password first
      - text: They keep it until they next change it
        statement: The password rule applies only to passwords set after it starts.
        scenarios:
          - Someone's password breaks the new rule | They sign in | They are let in as before
    fires: [Enforce a stronger password policy, Passwords must be at least 12 characters]
    quiet: [Let people change their password]

  - id: proof
    impact: high
    unless: [password for, admin|support|staff ... reset ... user|member|employee]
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
    when: [policy|strength|strong*|rule|requirement, complexity]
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

  - id: temporary
    for: feature
    in: [brief]
    when: [first-login|first-sign-in|first-log-in|temporary]
    impact: high
    answered: [link]
    gap: It doesn't say how new people get their first password.
    subject: How new people get their first password
    question: Do new people get a temporary password, or a link to set their own?
    why: A temporary password is known to someone else, and sits in an inbox.
    options:
      - text: A link to set their own, valid for 7 days
        recommended: nobody else ever knows it
        statement: New people set their own password through a link that works once, for 7 days.
        scenarios:
          - An account has been created | Its owner is told | They get a link
      - text: A temporary password that expires in 3 days
        statement: New people get a temporary password that expires in 3 days and must be changed on first use.
        scenarios:
          - An account has been created | Its owner is told | They get a temporary password
    fires: [Force a password change on first login]
    quiet: [Let people change their password]
