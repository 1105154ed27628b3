topic: Refunds
process: true
when: [refund, money-back]
unless:
  - no|not|without ... refund
  - tax refund
  - refund policy & page|link|show|display
  - refund status|notification|confirmation|tracking
  - refund ... processed & told|notify|email|know
  - track ... refund
noun: order
concerns:
  - id: approval
    impact: high
    unless: [store-credit|wallet|automatic*|status|track|notify|email]
    point: who-may
    answered: [approv*|automatic*|self-service, <role> ... refund]
    gap: It doesn't say who decides whether a refund is given.
    subject: Who decides on a refund
    question: Who decides whether a refund is given?
    why: Automatic refunds are quick, but open to abuse.
    options:
      - text: The customer asks and staff approve
        recommended: someone checks before money leaves
        statement: A refund is paid only after a member of staff approves it.
        scenarios:
          - A customer asked for a refund | Nobody has approved it | No money is paid
      - text: Nobody, it is automatic within the rules
        statement: A refund request that meets the rules is paid without approval.
        scenarios:
          - A purchase meets the refund rules | The customer asks for a refund | It is paid
    fires: [Customers can request a refund]
    quiet: [Refunds need a manager's approval, Display the refund date in the account page]

  - id: window
    impact: high
    unless: [store-credit|wallet|status|track|notify|email, automatic*]
    answered: [<number> <time-unit>, deadline|any-time|anytime]
    gap: It doesn't say how long after paying a refund is possible.
    subject: Time limit for refunds
    question: How long after paying can someone get a refund?
    why: Until then the money isn't safely yours, and consumer law may set a minimum.
    options:
      - text: 30 days
        recommended: it is common and easy to explain
        statement: A refund can be requested up to 30 days after payment.
        scenarios:
          - A payment is 31 days old | A refund is requested | It is refused with the reason
      - text: No limit
        statement: A refund can be requested at any time after payment.
        scenarios:
          - A payment is a year old | A refund is requested | The request is accepted
    fires: [Customers can request a refund]
    quiet: [Refunds within 14 days]

  - id: partial
    impact: high
    unless: [store-credit, automatic*]
    answered: [partial*|full|part-of|whole]
    gap: It doesn't say whether part of a payment can be refunded.
    subject: Partial refunds
    question: Can just part of a payment be refunded?
    why: Otherwise one faulty item means refunding everything.
    options:
      - text: Yes, any amount up to what was paid
        recommended: it covers single items and goodwill gestures
        statement: Any part of a payment can be refunded, and refunds together never exceed what was paid.
        scenarios:
          - 60 of 100 has been refunded | Another 50 is requested | It is refused
      - text: No, all or nothing
        statement: A refund is always for the whole payment.
        scenarios:
          - 100 was paid | It is refunded | 100 is returned
    fires: [Support refunds]
    quiet: [Support partial refunds]

  - id: destination
    impact: medium
    answered: [credit|voucher|wallet|original]
    gap: It doesn't say where refunded money goes.
    subject: Where refunds go
    question: Where does refunded money go?
    why: Customers expect it back where it came from.
    options:
      - text: Back the way it was paid
        recommended: it is expected and hard to abuse
        statement: A refund goes back to the original payment method.
        scenarios:
          - A purchase was paid by card | It is refunded | The money goes to that card
      - text: Into credit for later purchases
        statement: A refund is given as credit for later purchases.
        scenarios:
          - A purchase was paid by card | It is refunded | The customer's credit rises by that amount
    fires: [Support refunds]
    quiet: [Refund as store credit]
