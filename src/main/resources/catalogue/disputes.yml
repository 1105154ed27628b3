topic: Disputes over a purchase
for: feature
in: [brief, app]
when:
  - open|raise|file|start ... dispute
  - dispute resolution|process|centre|center
  - dispute ... charge|order|transaction|payment
  - chargeback
  - buyer protection
  - report ... damaged|missing|wrong item|product|order
  - report ... problem|issue with ... =order|delivery
concerns:
  - id: decides
    impact: high
    unless: [chargeback]
    gap: It doesn't say who settles a dispute.
    subject: Who settles a dispute
    question: Who settles a complaint about a purchase, and is any of it automatic?
    why: Someone has to read the evidence and bear the loss.
    options:
      - text: Staff, after hearing both sides
        recommended: false claims are caught
        statement: Staff settle every dispute after hearing both sides.
        scenarios:
          - A buyer says a cheap item never came | They report it | It waits for staff
      - text: Small claims are refunded at once, and staff take the rest
        statement: Claims under an amount that staff set are refunded at once, and staff settle the rest.
        scenarios:
          - A buyer says a cheap item never came | They report it | It is refunded at once
    fires: [Let buyers open a dispute]
    quiet: [Report a problem with the app]

  - id: window
    impact: high
    unless: [chargeback]
    answered: [<number> day|hour|week]
    gap: It doesn't say how long a purchase can be disputed.
    subject: How long a purchase can be disputed
    question: How long after a purchase arrives can a problem be raised?
    why: Evidence fades and money is paid on.
    options:
      - text: 30 days
        recommended: it covers late discoveries
        statement: A problem can be raised for 30 days after delivery or its expected date.
        scenarios:
          - A purchase arrived 20 days ago | The buyer raises a problem | It is accepted
      - text: 3 days
        statement: A problem can be raised for 3 days after delivery or its expected date.
        scenarios:
          - A purchase arrived 20 days ago | The buyer raises a problem | It is refused as too late
    fires: [Let buyers open a dispute]
    quiet: [Report a problem with the app]

  - id: meanwhile
    impact: high
    when: [dispute|chargeback|protection]
    gap: It doesn't say what is held during a dispute.
    subject: What is held during a dispute
    question: While a dispute is open, is the money for that purchase held back?
    why: Money that has been paid on is hard to recover.
    options:
      - text: Yes, for that purchase only
        recommended: the winner can always be paid
        statement: The money for a disputed purchase is held until the dispute is settled.
        scenarios:
          - A purchase is disputed | Its money is due to be paid on | It is held
      - text: No, it is recovered afterwards if need be
        statement: Money for a disputed purchase is paid on, and recovered if the dispute is lost.
        scenarios:
          - A purchase is disputed | Its money is due to be paid on | It is paid on
    fires: [Let buyers open a dispute]
    quiet: [Report a problem with the app]
