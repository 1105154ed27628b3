topic: Support by plan
for: feature
in: [brief, app]
when: [priority|premium|vip|dedicated support, prioritise|prioritize ... ticket & vip|premium|enterprise|paying|plan]
concerns:
  - id: means
    impact: high
    gap: It doesn't say what priority support promises.
    subject: What priority support promises
    question: Does priority mean a place at the front of the queue, or a promised reply time?
    why: A promise needs clocks, hours and alerts.
    options:
      - text: The front of the queue
        recommended: nothing is promised that could be missed
        statement: Priority customers' tickets go to the front of the queue.
        scenarios:
          - A priority customer writes | The queue is long | It goes first
      - text: A promised reply time in office hours
        statement: Priority customers get a first reply within a promised time in office hours.
        scenarios:
          - A priority customer writes | The queue is long | A clock starts
    fires: [Offer priority support to enterprise customers]
    quiet: [Support task priority]

  - id: known
    impact: high
    gap: It doesn't say how a priority customer is recognised.
    subject: How a priority customer is recognised
    question: What if a priority customer writes from an address that isn't on their account?
    why: They would be treated like anyone else.
    options:
      - text: It is ordinary until staff link it
        recommended: priority can't be claimed falsely
        statement: A ticket from an unknown address is ordinary until staff link it to an account.
        scenarios:
          - The address is unknown | A ticket arrives | It is ordinary
      - text: Their company's email domain is enough
        statement: A ticket from a priority customer's email domain has priority.
        scenarios:
          - The address is unknown | A ticket arrives | It has priority if the domain matches
    fires: [Offer priority support to enterprise customers]
    quiet: [Support task priority]
