topic: Passkeys
for: feature
in: [brief, app]
process: true
when: [passkey, webauthn, fido2, hardware|security key & sign-in|login|log-in|authentication|yubikey]
concerns:
  - id: role
    impact: high
    answered: [instead-of|replace|second-factor|2fa]
    gap: It doesn't say what a passkey stands in for.
    subject: What a passkey stands in for
    question: Is a passkey enough to sign in by itself, or is it a second step after the password?
    why: One removes a step from signing in; the other adds one.
    options:
      - text: Enough by itself
        recommended: it is both quicker and safer than a password
        statement: A passkey alone signs a person in.
        scenarios:
          - Someone has a passkey | They use it to sign in | They are in without a password
      - text: A second step after the password
        statement: A passkey is a second step after the password.
        scenarios:
          - Someone has a passkey | They use it to sign in | The password is asked for too
    fires: [Let people sign in with a passkey]
    quiet: [Add a hotkey for the login form]

  - id: lost
    impact: high
    answered: [fallback|fall-back|recovery]
    gap: It doesn't say how people sign in without their passkey.
    subject: How people sign in without their passkey
    question: How does someone sign in on a device that doesn't have their passkey?
    why: The weakest other way in sets how safe the account is.
    options:
      - text: With their password, as today
        recommended: nobody gets locked out
        statement: Adding a passkey leaves the existing ways to sign in working.
        scenarios:
          - Someone is on a borrowed computer | They try to sign in | Their password works
      - text: Only with a recovery code
        statement: An account with a passkey accepts only a passkey or a recovery code.
        scenarios:
          - Someone is on a borrowed computer | They try to sign in | A recovery code is asked for
    fires: [Let people sign in with a passkey]
    quiet: [Add a hotkey for the login form]
