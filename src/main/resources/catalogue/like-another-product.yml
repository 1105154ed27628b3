topic: Like another product
for: feature
noun: feature
when:
  - like|similar-to|same-as|as-in|inspired-by whatsapp|telegram|slack|discord|gmail|instagram|twitter|facebook|youtube|spotify|netflix|notion|trello|jira|github|excel|photoshop|figma|intellij|sublime|chrome|firefox|tiktok|reddit|imessage|snapchat|messenger|amazon|uber|airbnb|google
  - like|as in|on whatsapp|telegram|slack|discord|gmail|instagram|twitter|facebook|youtube|spotify|notion|trello|excel|intellij|sublime|chrome|firefox|imessage
  - the way whatsapp|telegram|slack|discord|gmail|instagram|spotify|notion|trello does
  - feature parity
unless: [would|i-d like, app|service|tool|platform|site|browser|provider|client|product like]
concerns:
  - id: closeness
    impact: high
    subject: How closely to follow the other product
    answered: [exactly|identical*|specifically|namely|only|loosely]
    gap: It doesn't say how much of the other product's behaviour is wanted.
    question: Do you want just what you described, or everything the other product does with this feature?
    why: The other product has many details that each reader will remember differently.
    options:
      - text: Just what is described here, in our own style
        recommended: everyone builds and tests against the same words
        statement: The product named is an illustration; only the behaviour described here is required.
        scenarios:
          - The other product has a detail not described here | The feature is checked without it | It is accepted
      - text: Everything it does, as closely as we can
        statement: The feature matches the named product's present behaviour, and each difference is agreed with the requester.
        scenarios:
          - Both products are open | The same steps are taken in each | The results match, apart from agreed differences
    fires: [Add stickers like Telegram, "Threads, like in Slack"]
    quiet: [I would like Slack alerts, Connect to tools like Slack]
