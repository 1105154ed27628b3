topic: Several accounts or devices
for: feature
process: true
noun: account
when:
  - multiple|several|two|second|dual|more-than-one =account|=accounts|=profiles|identity
  - multi-account
  - switch ... =accounts|=profiles
  - account switcher
unless: [bank|ledger|savings account, delete|merge|import|export|select|prevent|test, sim]
concerns:
  - id: together
    impact: high
    subject: One account at a time or all together
    when: [account|profile|identity]
    unless: [device|phone]
    answered: [switch*|unified|combined|simultaneous*|side-by-side|merged]
    gap: It doesn't say whether accounts are used one at a time or together.
    question: Do people switch between their accounts, or see them all together?
    why: A combined view is handy, but makes it easy to act from the wrong account.
    options:
      - text: They switch, and see one at a time
        recommended: work and private life can't get mixed up
        statement: People switch between accounts without signing in again, and see one account's content at a time.
        scenarios:
          - Two accounts are signed in | <A user> switches to the second | Only its content is shown
      - text: All together, each marked with its account
        statement: Content from all signed-in accounts is shown together, marked with its account.
        scenarios:
          - Two accounts are signed in | <A user> opens the app | Content from both is shown and marked
    fires: [Support multiple accounts]
    quiet: [Switch between accounts, Delete multiple accounts]

  - id: alerts
    impact: high
    subject: Alerts for the other accounts
    when: [account|profile|identity]
    unless: [device|phone]
    answered: [notif*|alert]
    gap: It doesn't say whether accounts that are not in use still get alerts.
    question: Do people get alerts for the accounts they are not using at the moment?
    why: Without them things get missed; with them, work intrudes on private time.
    options:
      - text: Yes, each naming its account
        recommended: nothing is missed
        statement: Alerts arrive for every signed-in account and name the account.
        scenarios:
          - The first account is in use | Something arrives for the second | An alert names the second account
      - text: No, only for the one in use
        statement: Alerts arrive only for the account in use.
        scenarios:
          - The first account is in use | Something arrives for the second | There is no alert
    fires: [Support multiple accounts]
    quiet: [Multiple accounts with separate notifications]
