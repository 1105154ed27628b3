topic: Closing support tickets
for: feature
in: [brief]
when: [auto-close|automatically-close|close|auto-resolve ... ticket|conversation|case & support|customer|reply|response, reopen ... ticket]
concerns:
  - id: waiting
    impact: high
    when: [auto*|inactiv*|without|after]
    unless: [reopen]
    gap: It doesn't say which tickets close by themselves.
    subject: Which tickets close by themselves
    question: Does that apply only when we are waiting for the customer, or also when they are waiting for us?
    why: Closing on someone you never answered is an insult.
    options:
      - text: Only when we are waiting for the customer
        recommended: nobody is dropped unanswered
        statement: A ticket closes by itself only while it is waiting for the customer.
        scenarios:
          - The customer wrote last | The time runs out | It stays open
      - text: Any ticket with no activity
        statement: Any ticket without activity closes by itself.
        scenarios:
          - The customer wrote last | The time runs out | It closes
    fires: [Auto-close support tickets after 7 days without a reply]
    quiet: [Close the window]

  - id: reply
    impact: high
    point: support.reopening
    gap: It doesn't say what a reply to a closed ticket does.
    subject: What a reply to a closed ticket does
    question: What happens when someone replies to a closed ticket?
    why: Old threads get reused for new problems.
    options:
      - text: It reopens within 14 days; later, a linked ticket starts
        recommended: context is kept and figures stay true
        statement: A reply reopens a ticket for 14 days after closing, and later starts a linked one.
        scenarios:
          - A ticket closed a month ago | The customer replies | A linked ticket starts
      - text: It always reopens
        statement: A reply always reopens a closed ticket.
        scenarios:
          - A ticket closed a month ago | The customer replies | It reopens
    fires: [Auto-close support tickets after 7 days without a reply]
    quiet: [Close the window]
