topic: Sign-in
process: true
when:
  - sign-in|log-in|login|signin|log-on|sso|single-sign-on|two-factor|2fa|mfa|multi-factor
  - user authentication
  - two-step verification|authentication
  - saml
  - authenticator app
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
  - magic link
  - passwordless
  - one-time|emailed link|code
  - passkey|webauthn|fido2
  - log-in|sign-in|login as a|an|another|any|the user|customer|client|member|employee
  - suspicious|unusual|unrecognised|unrecognized sign-in|login|log-in
  - sign-in|login|log-in ... from ... new|unknown|unfamiliar device|location|country|browser
  - new device sign-in|login
  - captcha|recaptcha|hcaptcha|turnstile
  - bot|spam|fake sign-up|signup|registration|submission
  - remember-me
  - stay|keep|remain ... signed-in|logged-in
  - sign-in|log-in|login with|using|by|via a|an code|link
  - sign-in|log-in|login ... sms|email code
  - face-id|touch-id|biometric|fingerprint
noun: account
concerns:
  - id: lost-factor
    for: feature
    in: [brief]
    when: [two-factor|2fa|mfa|multi-factor|two-step|authenticator]
    impact: high
    answered: [recovery|backup code, lost|lose]
    gap: It doesn't say how people get in without their second step.
    subject: How people get in without their second step
    question: How does someone get back in after losing the phone that gives their second step?
    why: It is the commonest support case, and the easiest way round the protection.
    options:
      - text: With one-time recovery codes, or an admin resets it
        recommended: most people can help themselves
        statement: Someone without their second step signs in with a one-time recovery code, or has an admin reset the step.
        scenarios:
          - Someone has lost their phone | They try to sign in | A recovery code lets them in, once
      - text: Only through support, after an identity check
        statement: Only support can reset a lost second step, after checking the person's identity.
        scenarios:
          - Someone has lost their phone | They try to sign in | They are sent to support
    fires: [Add two-factor authentication]
    quiet: [Let people sign in with Google]

  - id: trusted-device
    for: feature
    in: [brief]
    when: [two-factor|2fa|mfa|multi-factor|two-step|authenticator]
    impact: high
    answered: [remember|trust|every-time, every|each sign-in|login|log-in]
    gap: It doesn't say how often the second step is asked for.
    subject: How often the second step is asked for
    question: Is the second step asked for at every sign-in, or can a device be trusted for a while?
    why: Asking every time annoys people; trusting a device protects less if it is stolen.
    options:
      - text: A device can be trusted for 30 days
        recommended: it protects against a stolen password with little friction
        statement: People can trust a device, which then skips the second step for 30 days.
        scenarios:
          - Someone passed the second step on this device last week | They sign in again | Only the password is asked for, if they trusted the device
      - text: At every sign-in
        statement: The second step is asked for at every sign-in.
        scenarios:
          - Someone passed the second step on this device last week | They sign in again | The second step is asked for
    fires: [Add two-factor authentication]
    quiet: [Let people sign in with Google]

  - id: first-visit
    for: feature
    in: [brief]
    when: [sso|single-sign-on|saml|okta|ldap|active-directory|azure-ad|entra]
    impact: high
    answered: [provision*|just-in-time|jit|scim]
    gap: It doesn't say whether single sign-on creates accounts.
    subject: Whether single sign-on creates accounts
    question: When someone from the company signs in this way for the first time, do they get an account automatically?
    why: It decides whether everyone in the company's directory can get in, and take up a seat.
    options:
      - text: Yes, with the lowest role
        recommended: admins don't have to add people twice
        statement: A first single sign-on creates an account with the lowest role.
        scenarios:
          - Someone in the company's directory has no account | They use single sign-on | An account with the lowest role is created
      - text: No, they must be invited first
        statement: Single sign-on admits only people who have been invited.
        scenarios:
          - Someone in the company's directory has no account | They use single sign-on | They are refused and told to ask an admin
    fires: [Support SSO with Okta]
    quiet: [Let people sign in with Google]

  - id: leavers
    for: feature
    in: [brief]
    when: [sso|single-sign-on|saml|okta|ldap|active-directory|azure-ad|entra]
    impact: high
    answered: [deprovision*|scim]
    gap: It doesn't say when people removed from the directory lose access.
    subject: When people removed from the directory lose access
    question: When the company removes someone from its directory, how soon do they lose access here?
    why: Single sign-on alone only stops the next sign-in; open sessions carry on.
    options:
      - text: Within a day, when they must sign in again
        recommended: it needs no further link to the directory
        statement: A single sign-on session lasts at most 24 hours, after which the directory is asked again.
        scenarios:
          - Someone is signed in | The company disables them in its directory | They are out within 24 hours
      - text: Within minutes, even if signed in
        statement: Someone disabled in the company's directory is signed out within five minutes.
        scenarios:
          - Someone is signed in | The company disables them in its directory | They are out within five minutes
    fires: [Support SSO with Okta]
    quiet: [Let people sign in with Google]

  - id: method
    impact: high
    type: underspecified
    unless: [two-factor|2fa|mfa|multi-factor|sso|single-sign-on, saml|two-step|authenticator]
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
    when: [two-factor|2fa|mfa|multi-factor|sso|single-sign-on|saml|okta, two-step|authenticator]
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
    unless:
      - two-factor|2fa|mfa|multi-factor
      - two-factor|2fa|mfa|multi-factor|sso|single-sign-on|saml|okta
      - authenticator|two-step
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

  - id: enrolment
    for: feature
    in: [brief]
    when: [enforce|require|mandatory|force|compulsory & two-factor|2fa|mfa|multi-factor|sso|single-sign-on]
    impact: high
    answered: [grace]
    gap: It doesn't say what happens to people who haven't set it up.
    subject: What happens to people who haven't set it up
    question: What happens to people who haven't set it up on the day it becomes compulsory?
    why: Enforcing it at once can lock out a whole company, admins included.
    options:
      - text: They get 7 days, then must set it up to go on
        recommended: nobody is stopped in the middle of work
        statement: People have 7 days to set up a compulsory way of signing in, and must then do so to continue.
        scenarios:
          - Someone has not set it up | It has just become compulsory and they sign in | They are reminded and let in
      - text: They are signed out and must set it up now
        statement: People without a compulsory way of signing in are signed out and must set it up.
        scenarios:
          - Someone has not set it up | It has just become compulsory and they sign in | They must set it up first
    fires: [Let admins enforce MFA for the whole organisation]
    quiet: [Add two-factor authentication]
