topic: Sign-up
process: true
when:
  - sign-up|signup
  - create|register|open ... an|new|their|own|my|user account
  - user|customer|account|member|self registration
  - register ... account
  - user|customer|visitor can|to register
unless:
  - sign-up|signup|register ... ... newsletter|event|class|course|shift|slot|alert|update|workshop|mailing|notification|webinar|session
  - bank|savings|ledger account
  - after|without|before|when ... sign-up|signup|account
  - sign-up for|to
  - =signed up
  - account for ... someone|other|user|staff|employee
  - admin|administrator ... ... create
  - to|on|in|from the|our sign-up|signup|registration form|page|screen
  - multisig|wallet|descriptor
  - captcha|recaptcha|hcaptcha|turnstile
  - bot|spam|fake sign-up|signup|registration|submission
  - domain
  - chart|graph|trend|number|count|rate of ... sign-up|signup
  - =signups|=sign-ups per|by|over
  - csv|spreadsheet|excel & create ... account
noun: account
concerns:
  - id: who
    impact: high
    answered: [anyone|everyone|invit*|approv*|public|domain|visitor|customer|admin]
    gap: It doesn't say who can get an account.
    subject: Who can get an account
    question: Can anyone create an account?
    why: Open sign-up grows fastest, but lets in strangers and spam.
    options:
      - text: Yes, anyone
        recommended: nobody has to wait to get started
        statement: Anyone can create an account without an invitation or approval.
        scenarios:
          - Someone has no invitation | They sign up | An account is created
      - text: Only after an admin approves them
        statement: A new account can be used only after an admin approves it.
        scenarios:
          - Someone signed up and is not yet approved | They sign in | They are told that approval is pending
      - text: Only by invitation
        statement: An account can be created only from an invitation.
        scenarios:
          - Someone has no invitation | They try to sign up | It is refused
    fires: [Add user registration]
    quiet:
      - Anyone can sign up
      - Let people sign up for a workshop
      - See the trainings I have signed up for
      - Put a company field on the signup page

  - id: details
    impact: high
    type: underspecified
    answered: [name|username|phone|google|facebook|social, sign-up|register|account with|using]
    gap: It doesn't say what people must give to sign up.
    subject: Details asked for at sign-up
    question: What must people give to sign up?
    why: Every extra question loses some of them.
    options:
      - text: Only their name, email address and a way to sign in
        recommended: the rest can be asked when it is needed
        statement: Sign-up asks only for a name, an email address and a way to sign in.
        section: inputs
        scenarios:
          - Someone gives only those details | They sign up | An account is created
      - text: Those, plus phone number and postal address
        statement: Sign-up requires a name, an email address, a phone number, a postal address and a way to sign in.
        section: inputs
        scenarios:
          - The phone number is blank | They sign up | They are asked for it
    fires: [Add user registration]
    quiet: [Sign up with email and password]

  - id: verification
    impact: high
    unless: [google|facebook|social|sso|phone]
    answered: [verif*|confirm*|activat*]
    gap: It doesn't say whether a new email address must be confirmed.
    subject: Confirming the email address
    question: Must people confirm their email address before using the account?
    why: An unconfirmed address may be mistyped or someone else's.
    options:
      - text: Yes, first
        recommended: it keeps out typos and fake accounts
        statement: A new account can be used only after its email address is confirmed through an emailed link.
        scenarios:
          - An address is unconfirmed | Its owner signs in | They are asked to confirm it and can have the link sent again
      - text: No, they have a week to do it
        statement: A new account works at once and is paused if its email address is unconfirmed after 7 days.
        scenarios:
          - An address is unconfirmed after 8 days | Its owner signs in | They must confirm it first
    fires: [Add user registration]
    quiet: [Sign up with email verification]
