topic: Creating things by email
for: feature
in: [brief]
process: true
when:
  - create|add|submit|log ... ... by|via|from ... email & task|card|lead|expense|receipt|note|record|issue|request
  - forward ... email ... create
  - email-to-task
  - inbound email
unless: [invite|notify|notification|ticket]
concerns:
  - id: senders
    impact: high
    answered: [anyone|member]
    gap: It doesn't say who may create things by email.
    subject: Who may create things by email
    question: "Whose emails are accepted: only members', or anyone's who knows the address?"
    why: An open address collects spam, and senders are easily faked.
    options:
      - text: Only members', at a private address of their own
        recommended: it is clear whose it is
        statement: Each member has a private address, which accepts mail only from them.
        scenarios:
          - A stranger knows the address | They write to it | Nothing is created
      - text: Anyone's; strangers' wait for review
        statement: Mail from anyone is accepted, and that from strangers waits for review.
        scenarios:
          - A stranger knows the address | They write to it | It waits for review
    fires: [Create a task by forwarding an email]
    quiet: [Notify people of new tasks by email]

  - id: replies
    impact: high
    answered: [thread|reply]
    gap: It doesn't say what a later email in the thread does.
    subject: What a later email in the thread does
    question: Does a later email in the same thread add to the first, or create another?
    why: One conversation could turn into a dozen entries.
    options:
      - text: It is added to the first, with its attachments
        recommended: the conversation stays together
        statement: A later email in the same thread is added to the existing entry, with its attachments.
        scenarios:
          - An email created an entry | A reply in that thread arrives | The entry gains a comment
      - text: It creates another
        statement: Each email creates a new entry.
        scenarios:
          - An email created an entry | A reply in that thread arrives | A second entry is created
    fires: [Create a task by forwarding an email]
    quiet: [Notify people of new tasks by email]
