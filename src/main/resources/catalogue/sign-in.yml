topic: Sign-in
process: true
when: [sign-in|log-in|login|signin|log-on|sso|single-sign-on|two-factor|2fa|mfa|multi-factor, user authentication]
unless:
  - =logged|=signed in
  - =logs|=logging in
  - log in ... file|json|console|format
  - without|after|before|on|upon|at|when|last|failed ... sign-in|log-in|login
  - login history|shell
  - sign-in sheet
  - login|sign-in ... logo|color|colour|background
  - sign-in|log-in|login attempt|tries|try
  - on|to|in|from the sign-in|log-in|login page|screen|form & remember|show|link|text|message|field
  - log|sign out
  - autofill|auto-fill|password-manager
noun: account
concerns:
  - id: method
    impact: high
    type: underspecified
    unless: [two-factor|2fa|mfa|multi-factor|sso|single-sign-on]
    answered:
      - password*|google|facebook|apple|github|microsoft|oauth*|saml|oidc|ldap|magic-link|passkey|biometric|fingerprint|social|okta
      - sign-in|log-in|login with|using|via|through
    gap: It doesn't say what people sign in with.
    subject: How people sign in
    question: What do people sign in with?
    why: It decides what people must remember and what you must keep safe.
    options:
      - text: Email address and password
        recommended: it works for everyone
        statement: People sign in with their email address and a password.
        scenarios:
          - <A user> has an account | They enter the right email address and password | They are signed in
      - text: An account they already have, such as Google or their work account
        statement: People sign in through an outside account and have no separate password.
        scenarios:
          - <A user> has a supported outside account | They sign in through it | No new password is asked for
      - text: A one-time link sent by email
        statement: People sign in through an emailed link that works once.
        scenarios:
          - A sign-in link has been used | It is opened again | It is refused
    fires: [Users need to log in]
    quiet: [Log in with Google, Show the name of the logged in user, Cap the number of sign-in attempts]

  - id: existing
    impact: high
    when: [google|facebook|apple|github|microsoft|oauth*|saml|oidc|ldap|social|okta|sso|single-sign-on]
    answered: [link|merge ... account, existing account|user]
    gap: It doesn't say what happens to people who already have an account.
    subject: Existing accounts and outside sign-in
    question: What if someone signs in this way and already has an account with the same email address?
    why: They could end up with a second, empty account, or get into someone else's.
    options:
      - text: Join the two, after they prove the old account is theirs
        recommended: they keep their data and nobody can take it over
        statement: An outside sign-in is joined to an existing account with the same email address only after the person proves that account is theirs.
        section: edge_cases
        scenarios:
          - An account has the same email address | <A user> first uses the outside sign-in | They must prove it is theirs before they see its data
      - text: Refuse, and point them to their usual sign-in
        statement: An outside sign-in is refused when an account already has that email address.
        section: edge_cases
        scenarios:
          - An account has the same email address | <A user> uses the outside sign-in | They are pointed to their usual sign-in
    fires: [Add sign in with Google]
    quiet: [Add sign in with Google and link existing accounts]

  - id: required
    impact: high
    when: [two-factor|2fa|mfa|multi-factor|sso|single-sign-on|saml|okta]
    answered: [optional*|mandatory|enforce*|opt-in|compulsory|require]
    gap: It doesn't say whether people must use it.
    subject: Whether the new sign-in is required
    question: Does everyone have to sign in this way?
    why: Requiring it is safer, but locks out anyone who hasn't set it up.
    options:
      - text: It is optional, until an admin requires it
        recommended: people can move over before it is enforced
        statement: The new way to sign in is optional until an admin makes it required.
        scenarios:
          - No admin has required it | <A user> signs in the old way | They get in
      - text: Yes, from the first day
        statement: Everyone must use the new way to sign in.
        scenarios:
          - <A user> has not set it up | They sign in | They must set it up before going on
    fires: [Add two-factor authentication]
    quiet: [Make 2FA mandatory]

  - id: second-step
    impact: high
    type: underspecified
    when: [two-factor|2fa|mfa|multi-factor]
    answered: [totp|authenticator|sms|email|text-message|security-key|webauthn|yubikey]
    gap: It doesn't say what the second step is and what happens if it is lost.
    subject: The second sign-in step
    question: Where do people get the code for the second step?
    why: The choices differ in cost, safety and what happens when a phone is lost.
    options:
      - text: From an authenticator app, with spare codes for a lost phone
        recommended: it is safe and costs nothing to send
        statement: The second sign-in step is a code from an authenticator app or a single-use recovery code.
        scenarios:
          - <A user> lost their phone | They enter an unused recovery code | They are signed in
      - text: By text message
        statement: The second sign-in step is a code sent by text message.
        scenarios:
          - <A user> passed the first step | They enter the texted code | They are signed in
      - text: By email
        statement: The second sign-in step is a code sent by email.
        scenarios:
          - <A user> passed the first step | They enter the emailed code | They are signed in
    fires: [Add two-factor authentication]
    quiet: [Add 2FA by SMS]

  - id: duration
    impact: high
    point: session-length
    unless: [two-factor|2fa|mfa|multi-factor]
    answered: [remember-me|timeout|time-out|expire|inactiv*, stay ... in, <number> <time-unit>]
    gap: It doesn't say how long people stay signed in.
    subject: How long people stay signed in
    question: How long do people stay signed in?
    why: Longer is more convenient, but riskier on a shared or lost device.
    options:
      - text: Until they haven't visited for 30 days
        recommended: regular visitors rarely have to sign in
        statement: People stay signed in until they sign out or have been away for 30 days.
        scenarios:
          - <A user> was last active 31 days ago | They return | They must sign in again
      - text: Until they have been idle for 30 minutes
        statement: People are signed out after 30 minutes without activity.
        scenarios:
          - <A user> has been idle for 31 minutes | They carry on | They must sign in again
    fires: [Users need to log in]
    quiet: [Add login with a session timeout]

  - id: attempts
    unless: [attempt|tries]
    impact: medium
    when: [password]
    answered: [lock*|attempt|throttl*|captcha|rate-limit|passwordless]
    gap: It doesn't say what happens after repeated wrong passwords.
    subject: Repeated wrong passwords
    question: What happens after several wrong passwords in a row?
    why: Without a limit, passwords can be guessed.
    options:
      - text: A 15-minute wait after five tries
        recommended: it stops guessing and needs nobody to unlock it
        statement: After five wrong passwords in a row, sign-in to that account pauses for 15 minutes.
        section: error_cases
        scenarios:
          - Five wrong passwords were entered | A sixth try is made at once | It is refused and the wait is stated
      - text: The account is locked until an admin unlocks it
        statement: After five wrong passwords in a row, the account is locked until an admin unlocks it.
        section: error_cases
        scenarios:
          - Five wrong passwords were entered | The right one is entered next day | It is refused
    fires: [Log in with email and password]
    quiet: [Log in with a password and lock after three attempts]
