topic: Confirmation messages
for: feature
in: [brief]
when:
  - =order|booking|purchase|appointment|reservation confirmation
  - confirmation email|sms|text|message & order|booking|purchase|appointment|reservation
  - welcome email|message
unless: [calendar|series|sequence|page|screen]
concerns:
  - id: moment
    impact: high
    unless: [welcome]
    gap: It doesn't say when a confirmation is sent.
    subject: When a confirmation is sent
    question: Is it sent as soon as they submit, or only once payment and any approval have gone through?
    why: People treat it as a promise.
    options:
      - text: Once everything has gone through
        recommended: it is never taken back
        statement: A confirmation is sent once payment and any approval have gone through.
        scenarios:
          - A payment is still pending | The customer has submitted | Nothing is confirmed yet
      - text: At once, with a second message if it falls through
        statement: A confirmation is sent at once, and a second message follows if it falls through.
        scenarios:
          - A payment is still pending | The customer has submitted | It is sent
    fires: [Send an order confirmation email]
    quiet: [Ask for confirmation before deleting]

  - id: changed
    impact: high
    unless: [welcome]
    gap: It doesn't say whether a change is confirmed too.
    subject: Whether a change is confirmed too
    question: Is a new confirmation sent when something changes afterwards?
    why: People rely on the message they have.
    options:
      - text: Yes, showing what changed
        recommended: the latest message is always right
        statement: A change sends a new confirmation that shows what changed.
        scenarios:
          - A confirmation was sent | Staff change the details | A new one is sent
      - text: No, it links to the current details
        statement: A confirmation is sent once and links to the current details.
        scenarios:
          - A confirmation was sent | Staff change the details | Nothing is sent
    fires: [Send an order confirmation email]
    quiet: [Ask for confirmation before deleting]

  - id: welcome
    impact: high
    when: [welcome]
    gap: It doesn't say when a welcome is sent.
    subject: When a welcome is sent
    question: Is the welcome sent on signing up, or once the address is confirmed, and do invited people get it too?
    why: Otherwise two or three emails arrive together.
    options:
      - text: Once the address is confirmed, however they joined
        recommended: it only goes to real addresses
        statement: The welcome is sent once a new person's address is confirmed, however they joined.
        scenarios:
          - Someone has signed up | They have not confirmed their address | It is not sent yet
      - text: On signing up, and not to invited people
        statement: The welcome is sent on signing up, and not to invited people.
        scenarios:
          - Someone has signed up | They have not confirmed their address | It is sent
    fires: [Send a welcome email]
    quiet: [Ask for confirmation before deleting]
