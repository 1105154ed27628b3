topic: Parental controls
for: feature
in: [brief, app]
when: [parental control|lock, kids|child|kid mode, screen-time limit]
concerns:
  - id: what
    impact: high
    gap: It doesn't say what parental controls limit.
    subject: What parental controls limit
    question: What can a parent limit?
    why: Limiting content needs an age rating on everything.
    options:
      - text: Content by age rating, and purchases
        recommended: it covers the main worries
        statement: Parents can limit content by age rating, with unrated content blocked, and can block purchases.
        scenarios:
          - A parent opens the controls | They set limits | They set a rating and block purchases
      - text: Time spent too
        statement: Parents can limit content by age rating, purchases and daily time.
        scenarios:
          - A parent opens the controls | They set limits | They also set a daily time
    fires: [Add parental controls to the streaming app]
    quiet: [Show the parent control]

  - id: bypass
    impact: high
    answered: [pin|password]
    gap: It doesn't say what stops a child getting round the controls.
    subject: What stops a child getting round the controls
    question: What stops a child from switching to an adult's profile or turning the limits off?
    why: Children use their parents' devices.
    options:
      - text: A PIN
        recommended: it is quick for parents
        statement: Leaving a child's profile or changing its limits needs a PIN.
        scenarios:
          - A child has the device | They try to leave their profile | The PIN is asked for
      - text: The account's password
        statement: Leaving a child's profile or changing its limits needs the account's password.
        scenarios:
          - A child has the device | They try to leave their profile | The password is asked for
    fires: [Add parental controls to the streaming app]
    quiet: [Show the parent control]
