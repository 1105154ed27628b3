topic: Customers following their tickets
for: feature
in: [brief]
when:
  - see|view|track|check ... ... their|my|own ... ticket|support-request|case|complaint & support|status|complaint
  - support|ticket history & customer
unless: [agent|event|concert|assigned]
concerns:
  - id: detail
    impact: high
    point: phrases-records.status
    gap: It doesn't say what customers see of a ticket.
    subject: What customers see of a ticket
    question: Do customers see your internal statuses and notes, or a simplified view?
    why: Internal wording was never meant for them.
    options:
      - text: Simple statuses and the replies sent to them
        recommended: staff can write freely
        statement: Customers see a simplified status and the replies sent to them, never internal notes.
        scenarios:
          - A ticket has an internal note | The customer opens it | The note is hidden
      - text: The real status and who has it, but no notes
        statement: Customers see the internal status and assignee, never internal notes.
        scenarios:
          - A ticket has an internal note | The customer opens it | They see the real status
    fires: [Customers can see the status of their support requests]
    quiet: [Agents see their assigned support tickets]

  - id: colleagues
    impact: high
    point: who-sees
    gap: It doesn't say whether colleagues see each other's tickets.
    subject: Whether colleagues see each other's tickets
    question: Can people see tickets raised by colleagues at the same company?
    why: It prevents duplicates, but some tickets are personal.
    options:
      - text: Only their own
        recommended: nothing private leaks
        statement: Customers see only their own tickets.
        scenarios:
          - A colleague raised a ticket | Someone opens their list | It is not listed
      - text: All of their company's
        statement: Customers see all their company's tickets.
        scenarios:
          - A colleague raised a ticket | Someone opens their list | It is listed
    fires: [Customers can see the status of their support requests]
    quiet: [Agents see their assigned support tickets]
