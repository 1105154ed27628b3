topic: Purchase orders
for: feature
in: [brief]
process: true
when: [create|raise|submit|generate|send|issue ... purchase-order|purchase-request|requisition]
concerns:
  - id: approval
    point: approver
    impact: high
    answered: [approv*]
    gap: It doesn't say which purchases need approval.
    subject: Which purchases need approval
    question: Must a purchase be approved before it goes to the supplier?
    why: Once sent, it commits the company to pay.
    options:
      - text: Only above an amount that finance sets
        recommended: small purchases aren't held up
        statement: A purchase above an amount set by finance needs approval before it is sent.
        scenarios:
          - A small purchase is raised | It is submitted | It goes to the supplier
      - text: Always
        statement: Every purchase needs approval before it is sent.
        scenarios:
          - A small purchase is raised | It is submitted | It waits for approval
    fires: [Let staff raise purchase orders]
    quiet: [Show my past orders]

  - id: delivery
    impact: high
    answered: [partial*]
    gap: It doesn't say how part deliveries are handled.
    subject: How part deliveries are handled
    question: What happens when only part of the order arrives?
    why: Otherwise you may pay for goods that never came.
    options:
      - text: It stays open for the rest until someone closes it
        recommended: you can see what is owed
        statement: Received quantities are recorded by line, and the order stays open until complete or closed.
        scenarios:
          - Six of ten units arrive | The delivery is recorded | Four remain open
      - text: Deliveries aren't tracked here
        statement: Deliveries against a purchase order are not tracked.
        scenarios:
          - Six of ten units arrive | The delivery is recorded | There is nowhere to record it
    fires: [Let staff raise purchase orders]
    quiet: [Show my past orders]
