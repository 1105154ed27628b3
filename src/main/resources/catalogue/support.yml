topic: Customer support and tickets
process: true
when:
  - helpdesk|help-desk|service-desk
  - support ticket|request|case|portal
  - customer support|service system|site|website|platform|tool|app
  - raise|open|submit|file|log|create a|an ticket
  - ticketing system & support|issue|it|customer
  - contact|ask customer-support|customer-service|support
  - submit|file|lodge|handle|manage ... complaint
unless: [concert|festival|cinema|flight|train|parking|jira|kerberos, suggest ... article|answer]
noun: ticket
concerns:
  - id: channels
    impact: high
    when:
      - helpdesk|help-desk|service-desk|system|portal|site|website|platform|tool|app|contact|raise|open|submit|file|create|lodge
    answered: [email|chat|phone|form|whatsapp|slack]
    gap: It doesn't say how people ask for help.
    subject: How help requests arrive
    question: How should people be able to ask for help?
    why: Each way in has to be watched, and live chat needs someone there at once.
    options:
      - text: A form or an email, both landing in one queue
        recommended: nothing sits forgotten in a mailbox
        statement: Help requests sent by form or by email become tickets in one queue, and the sender gets a reference number.
        scenarios:
          - Someone emails support | The email arrives | A ticket is opened and they get its number
      - text: A form only
        statement: Tickets are opened only through a form, and the sender gets a reference number.
        scenarios:
          - Someone needs help | They send the form | They get a reference number
      - text: Form, email and live chat
        statement: Help requests by form, email or live chat all become tickets in one queue.
        scenarios:
          - A chat ends unresolved | The agent leaves it | It stays in the queue as a ticket
    fires: [We need a helpdesk]
    quiet: [Customers raise a ticket by email, Open a ticket for the concert]

  - id: assignment
    impact: high
    when:
      - helpdesk|help-desk|service-desk|system|portal|site|website|platform|tool|app|contact|raise|open|submit|file|create|lodge|handle|manage
    answered: [assign*|route|queue|triage|round-robin]
    gap: It doesn't say how a ticket reaches the person who handles it.
    subject: Who picks up a ticket
    question: How does a new ticket reach the person who will handle it?
    why: A ticket that is nobody's job waits longest.
    options:
      - text: Staff take tickets from a shared queue
        recommended: it needs no rules and copes with absences
        statement: New tickets wait in a shared queue, oldest first, until a staff member takes them.
        scenarios:
          - A ticket is waiting | A staff member takes it | Others see who has it
      - text: It goes to a team according to its subject
        statement: Each new ticket goes to the team responsible for its subject.
        scenarios:
          - A ticket is about billing | It is opened | The billing team gets it
    fires: [Customers can open a support ticket]
    quiet: [Route each support ticket to a team]

  - id: overdue
    impact: high
    when: [helpdesk|help-desk|service-desk|system|portal|platform|tool|escalat*|overdue|manage]
    answered: [sla, <number> <time-unit>]
    gap: It doesn't say how long a ticket may go unanswered.
    subject: Tickets left unanswered
    question: How long may a ticket go unanswered before someone is alerted?
    why: Without a limit, a missed ticket comes to light only when the customer complains.
    options:
      - text: One working day
        recommended: it is one promise that everyone can remember
        statement: A ticket with no reply after one working day is flagged to the support lead.
        scenarios:
          - A ticket has no reply | One working day passes | The support lead is alerted
      - text: It depends on the ticket's priority
        statement: Each priority has its own reply time, and a ticket that exceeds it is flagged to the support lead.
        scenarios:
          - Urgent tickets allow one hour | An urgent one waits longer | The support lead is alerted
    fires: [Build a help desk tool]
    quiet: [Build a help desk with a 4 hour SLA]

  - id: reopening
    impact: medium
    when: [helpdesk|help-desk|service-desk|close|resolve|ticketing]
    answered: [reopen|re-open]
    gap: It doesn't say what a reply to a closed ticket does.
    subject: Replies to a closed ticket
    question: What happens when someone replies to a closed ticket?
    why: A problem that wasn't really fixed could go unnoticed.
    options:
      - text: It reopens
        recommended: the history stays in one place
        statement: A reply from the person who asked reopens a closed ticket.
        section: edge_cases
        scenarios:
          - A ticket is closed | The person who asked replies | It is open again
      - text: A new ticket is opened
        statement: A reply to a closed ticket opens a new one linked to it.
        section: edge_cases
        scenarios:
          - A ticket is closed | The person who asked replies | A linked ticket is opened
    fires: [Agents can close a support ticket]
    quiet: [Customers can reopen a closed support ticket]
