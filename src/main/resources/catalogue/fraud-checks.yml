topic: Fraud checks
for: feature
in: [brief, app]
when: [fraud*|3d-secure|3ds|strong-customer-authentication, suspicious|risky|high-risk =order|=orders|payment|transaction|booking]
concerns:
  - id: signal
    impact: high
    unless: [3d-secure|3ds|authentication]
    gap: It doesn't say what makes a payment suspicious.
    subject: What makes a payment suspicious
    question: What marks an order or payment as suspicious?
    why: Home-made rules stop good customers and need tuning.
    options:
      - text: The payment provider's risk score
        recommended: it draws on far more data
        statement: An order is suspicious when the payment provider's risk score is high.
        scenarios:
          - An order comes in | It is checked | The provider's score decides
      - text: Rules that staff set, such as amount or address mismatch
        statement: An order is suspicious when it meets a rule that staff set.
        scenarios:
          - An order comes in | It is checked | Staff's rules decide
    fires: [Flag suspicious orders for fraud review]
    quiet: [Flag suspicious sign-ins]

  - id: meanwhile
    impact: high
    unless: [3d-secure|3ds|authentication]
    gap: It doesn't say what happens to a suspicious order.
    subject: What happens to a suspicious order
    question: Is a suspicious order held until someone has looked, or refused outright?
    why: Some are from honest customers.
    options:
      - text: Held, and the customer sees it as processing
        recommended: honest buyers aren't insulted
        statement: A suspicious order is held for staff and shown to the customer as processing.
        scenarios:
          - An order is marked suspicious | Nobody has looked yet | It is not fulfilled yet
      - text: Refused
        statement: A suspicious order is refused and not charged.
        scenarios:
          - An order is marked suspicious | Nobody has looked yet | It is refused
    fires: [Flag suspicious orders for fraud review]
    quiet: [Flag suspicious sign-ins]

  - id: always
    impact: high
    when: [3d-secure|3ds|authentication]
    gap: It doesn't say when the bank's check is asked for.
    subject: When the bank's check is asked for
    question: Is the bank's extra check used on every payment, or only when required or risky?
    why: It shifts fraud losses to the bank but loses some buyers.
    options:
      - text: Only when required or risky
        recommended: most buyers are not slowed
        statement: The bank's check is used when the bank or law requires it, or the payment is risky.
        scenarios:
          - A payment is low-risk | It is made | No check is asked for
      - text: On every payment
        statement: The bank's check is requested for every card payment.
        scenarios:
          - A payment is low-risk | It is made | The check is requested
    fires: [Support 3D Secure]
    quiet: [Flag suspicious sign-ins]

  - id: absent
    impact: high
    when: [3d-secure|3ds|authentication]
    gap: It doesn't say what happens when the bank's check is needed later.
    subject: What happens when the bank's check is needed later
    question: What if the bank demands the check for a renewal or later charge, when the customer isn't there?
    why: It fails although the card is fine.
    options:
      - text: They are emailed a link to approve it
        recommended: the payment is saved
        statement: When a later charge needs the bank's check, the customer is emailed a link to approve it.
        scenarios:
          - A later charge needs the check | It is attempted | They get a link
      - text: It counts as a failed payment
        statement: A later charge that needs the bank's check counts as failed.
        scenarios:
          - A later charge needs the check | It is attempted | It fails
    fires: [Support 3D Secure]
    quiet: [Flag suspicious sign-ins]
