topic: Changing where money is paid
for: feature
in: [brief]
process: true
when: [update|change|edit|enter ... bank|direct-deposit|payout details|account|information|info]
concerns:
  - id: proof
    point: phrases-records.own-details
    impact: high
    answered: [verif*|approv*|2fa]
    gap: It doesn't say how a change of bank details is checked.
    subject: How a change of bank details is checked
    question: What stops someone who has broken into the account from redirecting the money?
    why: It is the commonest payroll and supplier fraud.
    options:
      - text: They sign in again, and the owner is told by email
        recommended: it is safe without holding anyone up
        statement: Changing bank details needs a fresh sign-in, and the owner is told by email.
        scenarios:
          - Someone is signed in | They change the bank details | They must sign in again and an email is sent
      - text: Finance confirms it with them before it applies
        statement: A change of bank details applies only after finance has confirmed it with the owner.
        scenarios:
          - Someone is signed in | They change the bank details | It waits for finance
    fires: [Let employees update their bank details]
    quiet: [Import bank transactions]

  - id: cut-off
    impact: high
    answered: [next|cut-off]
    gap: It doesn't say which payment new bank details apply to.
    subject: Which payment new bank details apply to
    question: If a payment run is already being prepared, does it go to the old account or the new?
    why: The old account may have been closed.
    options:
      - text: The old one, and the person is told so
        recommended: a checked run never changes
        statement: New bank details apply from the next payment run not yet prepared, and the person is told the date.
        scenarios:
          - A run has been prepared | The details change | It goes to the old account
      - text: The new one, until the money is sent
        statement: New bank details apply to every payment not yet sent.
        scenarios:
          - A run has been prepared | The details change | It goes to the new account
    fires: [Let employees update their bank details]
    quiet: [Import bank transactions]
