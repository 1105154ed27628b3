topic: Proving where a webhook came from
for: feature
process: true
when: [sign|verify ... webhook, webhook signature|secret|signing]
concerns:
  - id: secret
    impact: high
    answered: [rotat*]
    gap: It doesn't say how a webhook secret is replaced.
    subject: How a webhook secret is replaced
    question: When a signing secret is replaced, does the old one work for a while?
    why: Otherwise events are rejected until both sides have switched.
    options:
      - text: Yes, both work for 24 hours
        recommended: no event is lost in the change
        statement: A replaced webhook secret stays valid beside the new one for 24 hours.
        scenarios:
          - A secret was replaced an hour ago | An event is checked with the old one | It passes
      - text: No, it stops at once
        statement: A replaced webhook secret is invalid at once.
        scenarios:
          - A secret was replaced an hour ago | An event is checked with the old one | It fails
    fires: [Sign webhook payloads]
    quiet: [Add webhooks for orders]

  - id: replay
    impact: high
    answered: [timestamp|replay]
    gap: It doesn't say whether an old webhook can be replayed.
    subject: Whether an old webhook can be replayed
    question: Must a genuine message that someone captured and sent again later be refused?
    why: A signature alone doesn't stop the same event being acted on twice.
    options:
      - text: Yes, signatures are good for five minutes
        recommended: captured messages are useless
        statement: A webhook's signature covers its time of sending and is valid for five minutes.
        scenarios:
          - A signed message is an hour old | It is sent again unchanged | It is refused
      - text: "No"
        statement: A webhook's signature covers only its content.
        scenarios:
          - A signed message is an hour old | It is sent again unchanged | It passes
    fires: [Sign webhook payloads]
    quiet: [Add webhooks for orders]
