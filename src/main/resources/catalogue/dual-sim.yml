topic: Several SIM cards
for: feature
in: [brief, app]
when: [dual-sim|multi-sim|dualsim, second|two|multiple|which|both|select|choose sim]
concerns:
  - id: choice
    impact: high
    subject: Which SIM a message is sent from
    answered: [per-contact|remember|default]
    gap: It doesn't say which SIM a message is sent from.
    question: Which SIM is used for sending?
    why: The wrong one costs money and reveals the other number.
    options:
      - text: The SIM last used with that contact, which can be switched
        recommended: replies come from the known number
        statement: A message is sent from the SIM last used with that contact, which can be switched.
        scenarios:
          - A contact last wrote to the second SIM | The person replies | The second SIM is used
      - text: The phone's default SIM
        statement: A message is sent from the phone's default SIM.
        scenarios:
          - A contact last wrote to the second SIM | The person replies | The default SIM is used
      - text: A SIM chosen each time
        statement: A message is sent from a SIM chosen each time.
        scenarios:
          - A contact last wrote to the second SIM | The person replies | They are asked
    fires: [Dual SIM support]
    quiet: [Run two simulations]

  - id: shown
    impact: high
    subject: Where the SIM in use is shown
    answered: [show|indicat*|label]
    gap: It doesn't say where the SIM in use is shown.
    question: Should each message show which SIM it used?
    why: Work and private numbers are otherwise hard to tell apart.
    options:
      - text: On each message and on the Send button
        recommended: it is clear at a glance
        statement: The SIM is named on each message and on the Send button.
        scenarios:
          - A chat has used both SIMs | The person reads it | Each message names its SIM
      - text: Only in a message's details
        statement: The SIM is named only in a message's details.
        scenarios:
          - A chat has used both SIMs | The person reads it | The details name the SIM
    fires: [Dual SIM support]
    quiet: [Run two simulations]

  - id: identity
    impact: high
    subject: Whether each SIM has its own account
    answered: [account|register*|sms]
    gap: It doesn't say whether each SIM has its own account.
    question: Does each number get its own account, or is the second SIM only for plain texts?
    why: Two accounts mean two sets of chats and keys.
    options:
      - text: One number holds the account and both can send SMS
        recommended: it is far simpler
        statement: With two SIMs, one number holds the account and both can send SMS.
        scenarios:
          - The phone has two numbers | The person registers | One number is registered
      - text: Each number can have its own account
        statement: With two SIMs, each number can have its own account.
        scenarios:
          - The phone has two numbers | The person registers | Both can be registered
    fires: [Dual SIM support]
    quiet: [Run two simulations]
