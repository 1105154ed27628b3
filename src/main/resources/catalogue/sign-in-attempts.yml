topic: Limiting sign-in attempts
for: feature
when:
  - limit|cap|restrict|throttle|maximum|max|many ... ... login|log-in|sign-in|password|=pin attempt|try
  - lock|block ... ... after ... failed|wrong|incorrect ... login|sign-in|password|attempt
  - account lockout
  - brute-force & login|sign-in|password
concerns:
  - id: count
    impact: high
    answered: [<number> ... attempt|try|login|password|time]
    gap: It doesn't say how many wrong tries are allowed.
    subject: Wrong tries allowed
    question: How many wrong tries in a row are allowed?
    why: Too few shuts out people who mistype; too many lets passwords be guessed.
    options:
      - text: Five
        recommended: it leaves room for typing mistakes but not for guessing
        statement: Five wrong sign-in attempts in a row reach the limit; a successful sign-in resets the count.
        scenarios:
          - Four attempts were wrong | The right password is entered | The person is signed in and the count is reset
      - text: Three
        statement: Three wrong sign-in attempts in a row reach the limit; a successful sign-in resets the count.
        scenarios:
          - Two attempts were wrong | A third is wrong | The limit is reached
      - text: Ten
        statement: Ten wrong sign-in attempts in a row reach the limit; a successful sign-in resets the count.
        scenarios:
          - Nine attempts were wrong | A tenth is wrong | The limit is reached
    fires: [Cap the number of sign-in attempts]
    quiet: [Lock the account after 3 failed logins]

  - id: consequence
    impact: high
    answered: [lock|captcha|wait|pause|delay|block|wipe]
    gap: It doesn't say what happens at the limit.
    subject: What happens at the limit
    question: What happens once the limit is reached?
    why: A lasting lock stops guessing, but lets anyone shut out someone else on purpose.
    options:
      - text: Sign-in pauses for 15 minutes
        recommended: guessing is stopped and nobody has to unlock anything
        statement: At the limit, sign-in to that account pauses for 15 minutes and the wait is stated.
        section: error_cases
        scenarios:
          - The limit was just reached | Another attempt is made | It is refused and the wait is stated
      - text: The account stays locked until it is unlocked
        statement: At the limit, the account is locked until it is unlocked.
        section: error_cases
        scenarios:
          - The limit was reached yesterday | The right password is entered | It is refused
      - text: Further tries need a check that they are human
        statement: At the limit, each further attempt needs a check that a human is making it.
        section: error_cases
        scenarios:
          - The limit was reached | An attempt is made without the check | It is refused
    fires: [Cap the number of sign-in attempts]
    quiet: [Lock the account after 3 failed logins]

  - id: way-back
    impact: high
    answered: [unlock|reset]
    gap: It doesn't say how the real owner gets back in.
    subject: Getting back in
    question: How does the real owner get back in if they are shut out?
    why: Without a way back, every lockout becomes a support request.
    options:
      - text: By resetting their password by email
        recommended: they can help themselves at any hour
        statement: Resetting the password by email lifts the restriction at once.
        scenarios:
          - An account is shut out | Its owner resets the password | They can sign in straight away
      - text: By asking an admin
        statement: Only an admin can lift the restriction early.
        scenarios:
          - An account is shut out | An admin lifts the restriction | Its owner can sign in
    fires: [Lock the account after 3 failed logins]
    quiet: [Limit login attempts until an admin unlocks the account]

  - id: counted
    for: feature
    in: [brief]
    impact: high
    answered: [ip|device]
    gap: It doesn't say what failed sign-ins are counted against.
    subject: What failed sign-ins are counted against
    question: Are wrong tries counted for the account, or for the device that they come from?
    why: Counted by account, anyone who knows an email address can lock its owner out.
    options:
      - text: For the account, except from devices it has used before
        recommended: guessing is stopped and the owner isn't
        statement: Wrong tries are counted for the account, and a lock does not apply to devices that have signed in to it before.
        scenarios:
          - A stranger keeps guessing someone's password | The owner signs in from their usual device | The owner gets in
      - text: For the account, from anywhere
        statement: Wrong tries are counted for the account, and a lock applies to every device.
        scenarios:
          - A stranger keeps guessing someone's password | The owner signs in from their usual device | The owner is locked out too
    fires: [Lock the account after 5 failed logins]
    quiet: [Limit the length of a username]
