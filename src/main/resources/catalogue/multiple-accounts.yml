topic: Several accounts or devices
process: true
for: feature
noun: account
when:
  - multiple|several|two|second|dual|more-than-one =account|=accounts|=profiles|identity
  - multi-account
  - switch ... =accounts|=profiles
  - account switcher
  - multiple|several|two|second|more-than-one =device|=devices|=phone|=phones
  - multi-device
  - link ... device|tablet
unless:
  - bank|ledger|savings account
  - delete|merge|import|export|select|prevent|test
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

  - id: history
    impact: high
    subject: What a newly added device gets
    when: [device|phone|tablet]
    answered: [history|existing|past|old|previous]
    gap: It doesn't say whether a newly added device gets earlier content.
    question: Does a newly added device get everything from before, or only what is new?
    why: People expect their history, but whoever adds a device could then read all of it.
    options:
      - text: Everything, once an existing device approves
        recommended: it is complete, and nobody can add a device unnoticed
        statement: A new device gets the account's earlier content after an existing device approves it.
        scenarios:
          - An account has earlier content | A new device is approved | The content appears on it
      - text: Only what is new
        statement: A new device gets only content from after it was added.
        scenarios:
          - An account has earlier content | A new device is added | That content is not on it
    fires: [Use the app on multiple devices]
    quiet: [Link a tablet and copy the history]

  - id: main-device
    impact: high
    subject: Working without the first device
    when: [device|phone|tablet]
    answered: [independent*|primary|standalone|main|offline]
    gap: It doesn't say whether other devices work while the first is off.
    question: Must the other devices keep working when the first one is off or lost?
    why: If not, a flat battery locks people out everywhere.
    options:
      - text: Yes, each works by itself
        recommended: no single device is a weak point
        statement: Each device works whether or not the others are on.
        scenarios:
          - The first device is off | <A user> uses the second | It works as usual
      - text: No, they depend on the first
        statement: Added devices work only while the first device is online.
        scenarios:
          - The first device is off | <A user> uses the second | They are told to bring the first online
    fires: [Use the app on multiple devices]
    quiet: [Multiple devices with one primary]
