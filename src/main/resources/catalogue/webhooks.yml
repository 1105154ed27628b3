topic: Webhooks
when: [webhook|web-hook]
unless:
  - incoming|inbound|admission|validating|mutating
  - receive|accept|handle ... webhook
  - ^ show|display|highlight|hide|indicate & webhook
  - retry|resend|redeliver|replay|test ... ... webhook & button|manual*
  - retry|redeliver ... =failed
  - sign|verify ... webhook
  - webhook signature|secret|signing
noun: event
concerns:
  - id: events
    impact: high
    type: underspecified
    answered: [when|whenever|upon|after, webhook ... on|for]
    gap: It doesn't say which events are sent.
    subject: Events sent by webhook
    question: Which events should be sent to the other system?
    why: Each kind of event is a promise that others will build on.
    options:
      - text: The receiver picks from created, changed and deleted
        recommended: they get only what they need
        statement: Each webhook receives the kinds of event picked for it, out of created, changed and deleted.
        scenarios:
          - A webhook is set to created only | Something is changed | Nothing is sent
      - text: Every event, to every receiver
        statement: Every webhook receives every event.
        scenarios:
          - A webhook exists | Any event happens | It is sent
    fires: [Add webhooks]
    quiet: [Call a webhook when an order is paid, A button to resend a webhook]

  - id: failure
    impact: high
    point: outage
    answered: [retry|backoff|redeliver*|fail*]
    gap: It doesn't say what happens when the receiver is down.
    subject: Undelivered webhooks
    question: What if the receiving system is down when an event is sent?
    why: A lost event leaves the two systems disagreeing.
    options:
      - text: Keep trying for a day, then tell whoever set it up
        recommended: short outages lose nothing
        statement: An undelivered webhook is retried for 24 hours, after which whoever set it up is told.
        section: error_cases
        scenarios:
          - The receiver is down for an hour | It comes back | It gets the missed event
      - text: Try once and note the failure
        statement: A webhook is sent once, and a failure is recorded.
        section: error_cases
        scenarios:
          - The receiver is down | An event is sent | The failure is recorded and not retried
    fires: [Add webhooks]
    quiet: [Webhooks with retries]

  - id: content
    impact: high
    answered: [payload|body|include|contain]
    gap: It doesn't say how much detail is sent.
    subject: What a webhook carries
    question: How much detail goes out with each event?
    why: Full details are convenient, but leave your control.
    options:
      - text: What happened, with the full details of the thing
        recommended: the receiver needs no second request
        statement: A webhook carries the kind of event, its time and the current details of the thing concerned.
        section: outputs
        scenarios:
          - A webhook exists | An event is sent | It holds the kind, the time and the details
      - text: Only what happened and to which thing
        statement: A webhook carries only the kind of event, its time and an identifier.
        section: outputs
        scenarios:
          - A webhook exists | An event is sent | It holds no other details
    fires: [Add webhooks]
    quiet: [A webhook with the order in its payload]
