topic: Buyers writing to sellers
for: feature
in: [brief]
when:
  - message|contact|chat-with|ask ... seller|host|vendor|landlord|driver|courier & buyer|guest|customer|shopper|renter|rider
  - buyer and seller ... message|chat
  - product question|q-a
  - ask ... question ... product|listing
concerns:
  - id: details
    impact: high
    when: [seller|host|vendor|landlord|driver|courier]
    gap: It doesn't say whether contact details can be exchanged.
    subject: Whether contact details can be exchanged
    question: Can the two sides see or swap phone numbers and email addresses?
    why: They can then deal outside the platform, without your fee or protection.
    options:
      - text: No, they are hidden
        recommended: deals and evidence stay here
        statement: Contact details are hidden, and removed from messages before a purchase.
        scenarios:
          - No purchase has been made | One side types a phone number | The number is hidden
      - text: Yes, freely
        statement: The two sides can exchange contact details.
        scenarios:
          - No purchase has been made | One side types a phone number | The number is shown
    fires: [Let buyers message sellers]
    quiet: [Message a colleague]

  - id: public
    impact: high
    unless: [driver|courier]
    answered: [private*|public*]
    gap: It doesn't say whether questions about a product are public.
    subject: Whether questions about a product are public
    question: Are questions and answers private, or shown for other shoppers to read?
    why: Public answers save repeats but need moderating.
    options:
      - text: Private between the two sides
        recommended: personal details stay private
        statement: Questions and answers are private between the two sides.
        scenarios:
          - A shopper's question is answered | Another shopper views the item | They don't see it
      - text: Shown with the item once answered
        statement: Answered questions are shown with the item.
        scenarios:
          - A shopper's question is answered | Another shopper views the item | They can read it
    fires: [Let buyers message sellers]
    quiet: [Message a colleague]
