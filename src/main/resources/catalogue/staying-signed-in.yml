topic: Staying signed in
for: feature
in: [brief]
process: true
when: [remember-me, stay|keep|remain ... signed-in|logged-in]
concerns:
  - id: length
    point: session-length
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long people are remembered.
    subject: How long people are remembered
    question: For how long does someone stay signed in, and does each visit extend it?
    why: If each visit extends it, a stolen laptop stays signed in for ever.
    options:
      - text: 30 days from the last visit
        recommended: regular users are never interrupted
        statement: People who ask to be remembered stay signed in until 30 days after their last visit.
        scenarios:
          - Someone has visited daily for 31 days | They return | They are still signed in
      - text: 30 days from signing in
        statement: People who ask to be remembered stay signed in for 30 days from signing in.
        scenarios:
          - Someone has visited daily for 31 days | They return | They must sign in again
    fires: [Add a "remember me" option]
    quiet: [Remember my last filter]

  - id: sensitive
    impact: high
    answered: [re-authenticat*|reauthenticat*]
    gap: It doesn't say whether sensitive actions need the password again.
    subject: Whether sensitive actions need the password again
    question: Must a remembered person enter their password again for sensitive changes?
    why: Anyone at their computer could otherwise take over the account.
    options:
      - text: Yes, for security and payment details
        recommended: convenience stops short of the account itself
        statement: Remembered people enter their password again to change security or payment details.
        scenarios:
          - Someone was remembered | They change their email address | The password is asked for
      - text: "No"
        statement: Remembered people can do everything without entering their password.
        scenarios:
          - Someone was remembered | They change their email address | It is changed
    fires: [Add a "remember me" option]
    quiet: [Remember my last filter]
