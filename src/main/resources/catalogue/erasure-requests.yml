topic: Erasing a person's data
for: feature
in: [brief]
process: true
when: [delete|erase ... data & gdpr|ccpa, right-to-be-forgotten, erasure request, right to erasure]
concerns:
  - id: kept
    impact: high
    answered: [invoice|legal]
    gap: It doesn't say what is kept despite an erasure request.
    subject: What is kept despite an erasure request
    question: What happens to records that you must keep by law, such as invoices?
    why: Erasing them breaks one law, and keeping everything breaks another.
    options:
      - text: They are locked away until their period ends; the rest is erased
        recommended: both duties are met
        statement: Records that the law requires are kept with restricted access until their period ends, and all other personal data is erased.
        scenarios:
          - The person has invoices | Their data is erased | The invoices remain, restricted
      - text: Staff decide case by case
        statement: Staff decide for each erasure request what must be kept, and record why.
        scenarios:
          - The person has invoices | Their data is erased | Staff are asked what to keep
    fires: [Delete a customer's data when they ask under GDPR]
    quiet: [Delete old log data]

  - id: elsewhere
    impact: high
    answered: [third-party|integration|processor]
    gap: It doesn't say whether erasure reaches other systems.
    subject: Whether erasure reaches other systems
    question: Must it also reach the other services that you have passed their data to?
    why: The duty covers your mailing and support tools too.
    options:
      - text: "Yes: staff get a checklist of them for each request"
        recommended: it is complete without building each link
        statement: Each erasure request lists the other services to clear, and stays open until staff have done so.
        scenarios:
          - Their data is also in a connected service | It is erased here | The service is on a checklist
      - text: Yes, automatically
        statement: An erasure is passed automatically to every connected service.
        scenarios:
          - Their data is also in a connected service | It is erased here | The service is told to erase it
    fires: [Delete a customer's data when they ask under GDPR]
    quiet: [Delete old log data]

  - id: identity
    impact: high
    answered: [verif*|confirm*]
    gap: It doesn't say how an erasure request is verified.
    subject: How an erasure request is verified
    question: How do you make sure that the request comes from that person?
    why: Erasure can't be undone, so it is a way to harm someone.
    options:
      - text: They confirm through their email address on file
        recommended: it is simple and hard to fake
        statement: An erasure runs only after the person confirms it through their email address on file.
        scenarios:
          - A request arrives | It is about to be carried out | A confirmation is asked for
      - text: Staff check their identity
        statement: An erasure runs only after staff have checked the person's identity.
        scenarios:
          - A request arrives | It is about to be carried out | Staff are asked to check
    fires: [Delete a customer's data when they ask under GDPR]
    quiet: [Delete old log data]
