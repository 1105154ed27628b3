topic: Telling people that an order is ready
for: feature
in: [brief, app]
when: [ready for pickup|pick-up|collection, =order|food|table|prescription|repair is ready, ready to collect]
concerns:
  - id: trigger
    impact: high
    point: mechanics-automatic.prompt
    gap: It doesn't say what marks an order as ready.
    subject: What marks an order as ready
    question: Is the message sent when staff mark it ready, or at the estimated time?
    why: People who come early stand in the way.
    options:
      - text: When staff mark it ready
        recommended: it is always true
        statement: The customer is told when staff mark it as ready.
        scenarios:
          - Preparation is running late | The estimated time passes | Nothing is sent yet
      - text: At the estimated time
        statement: The customer is told at the estimated time.
        scenarios:
          - Preparation is running late | The estimated time passes | The message is sent
    fires: [Text customers when their order is ready for pickup]
    quiet: [Tell me when the export is ready]

  - id: unreachable
    impact: high
    point: notification-channel
    gap: It doesn't say what happens when a customer can't be told.
    subject: What happens when a customer can't be told
    question: What if the message can't be delivered, or they gave no number?
    why: They would wait for word that never comes.
    options:
      - text: An email goes instead, and staff see that it failed
        recommended: someone can follow up
        statement: When a ready message fails, an email is sent and staff see the failure.
        scenarios:
          - The message fails | It is ready | An email is sent
      - text: Nothing; the status page shows it
        statement: A failed ready message is not replaced, and the status shows that it is ready.
        scenarios:
          - The message fails | It is ready | Only the status changes
    fires: [Text customers when their order is ready for pickup]
    quiet: [Tell me when the export is ready]
