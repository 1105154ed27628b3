topic: Handing something to someone else
kind: frame
in: [brief]
noun: item
when: [^ =transfer|=gift|=give|=pass & to someone|somebody|another|friend|family|other, ^ =transfer|=gift & to a friend|colleague|relative]
unless: [data|file|database|server|system|call|chat|access|agent|queue]
concerns:
  - id: accepted
    impact: high
    gap: It doesn't say whether the receiver must accept <thing>.
    subject: Whether the receiver must accept <thing>
    question: Must the other person accept <thing>, and do they need an account?
    why: A mistyped address could give it to a stranger.
    options:
      - text: They accept from an account; until then it can be called off
        recommended: mistakes can be undone
        statement: The receiver accepts <thing> from an account, and until then the sender can call it off.
        scenarios:
          - The other person has no account | The handover is started | They are invited to sign up and accept
      - text: It moves at once, to existing accounts only
        statement: Handing over <thing> takes effect at once, and only to an existing account.
        scenarios:
          - The other person has no account | The handover is started | It is refused
    fires: [Members can transfer their locker to someone else]
    quiet: [Transfer the data to another server]

  - id: terms
    impact: high
    gap: It doesn't say which terms go with <thing>.
    subject: Which terms go with <thing>
    question: Does the other person get <thing> on the same terms, including any discount or expiry?
    why: Personal deals could be sold on.
    options:
      - text: What is paid for carries over; personal deals don't
        recommended: deals stay with whoever earned them
        statement: What is already paid for goes with <thing>, and personal deals don't.
        scenarios:
          - It was obtained with a personal discount | It is handed over | The discount ends
      - text: Everything carries over
        statement: All terms go with <thing>.
        scenarios:
          - It was obtained with a personal discount | It is handed over | The discount carries over
    fires: [Members can transfer their locker to someone else]
    quiet: [Transfer the data to another server]
