topic: Customers' own history
for: feature
in: [brief]
when:
  - =order|purchase|booking|trip|ride|appointment history & page|see|view|show|add
  - see|view ... their|my ... past|previous|upcoming =orders|=bookings|=appointments|=purchases|=trips
  - my-orders|my-bookings
unless: [return|reorder|segment|export|recommend*|filter|search|download|agent|admin]
concerns:
  - id: elsewhere
    impact: high
    gap: It doesn't say whether history includes other channels.
    subject: Whether history includes other channels
    question: Does it include what was bought or booked as a guest, by phone or in person?
    why: People expect to find everything.
    options:
      - text: Yes, whatever matches their confirmed email address
        recommended: nothing seems lost
        statement: A person's history includes everything that matches their confirmed email address.
        scenarios:
          - Someone ordered as a guest before registering | They open their history | It is listed
      - text: Only what was done while signed in
        statement: A person's history includes only what was done while signed in.
        scenarios:
          - Someone ordered as a guest before registering | They open their history | It is not listed
    fires: [Add an order history page]
    quiet: [Export the order history page]

  - id: actions
    impact: high
    gap: It doesn't say what can be done from a history.
    subject: What can be done from a history
    question: Is the list only for looking, or can people cancel, change or repeat things from it?
    why: Each action needs rules of its own.
    options:
      - text: Details, plus links to what they can already do
        recommended: it adds no new rules
        statement: Each entry shows its details and links to the actions that already exist.
        scenarios:
          - An entry is still open | The person opens it | They see the existing actions
      - text: Only for looking
        statement: A person's history is read-only.
        scenarios:
          - An entry is still open | The person opens it | They see only details
    fires: [Add an order history page]
    quiet: [Export the order history page]
