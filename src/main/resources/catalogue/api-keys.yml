topic: API keys
for: feature
process: true
when:
  - create|generate|revoke|rotate|manage|issue|scope|add|support|need|expire|regenerate ... api-key|api-token|personal-access-token|service-account
  - api-key|api-token management|rotation|scope|expiry
  - api-key|api-token ... expire
  - api-key|api-token ... scope|permission
unless: [openai|provider|environment|env|config*|hardcod*]
concerns:
  - id: scope
    unless: [regenerate|rotate|rotation]
    impact: high
    answered: [scope|read-only|permission]
    gap: It doesn't say what an API key may do.
    subject: What an API key may do
    question: Can a key do everything its creator can, or is it limited when it is made?
    why: A leaked key does as much damage as its rights allow.
    options:
      - text: "Limited: the creator picks read or write, and which areas"
        recommended: a leak does limited harm
        statement: Each API key is limited to the areas and the read or write access picked for it.
        scenarios:
          - A key was made for reading | It is used to change data | It is refused
      - text: Everything its creator can
        statement: An API key has all the rights of its creator.
        scenarios:
          - A key was made for reading | It is used to change data | The change is made
    fires: [Let customers create and revoke API keys]
    quiet: [Read the OpenAI API key from the environment]

  - id: owner
    unless: [regenerate|rotate|rotation]
    impact: high
    answered: [personal|service-account]
    gap: It doesn't say whom an API key belongs to.
    subject: Whom an API key belongs to
    question: When the person who made a key leaves, does it keep working?
    why: Either an integration breaks without warning, or a leaver keeps a way in.
    options:
      - text: Yes, keys belong to the organisation; admins are told
        recommended: integrations don't break when staff change
        statement: API keys belong to the organisation and outlive their creator; admins are told when a creator leaves.
        scenarios:
          - A key is in use | Its creator is removed | The key works and admins are told
      - text: No, it stops with them
        statement: An API key stops working when its creator is removed.
        scenarios:
          - A key is in use | Its creator is removed | The key is refused
    fires: [Let customers create and revoke API keys]
    quiet: [Read the OpenAI API key from the environment]

  - id: expiry
    impact: high
    answered: [expire|expiry|expiration|<number> <time-unit>]
    gap: It doesn't say whether API keys expire.
    subject: Whether API keys expire
    question: Do keys expire by themselves?
    why: Keys that never expire get forgotten; ones that do can stop an integration overnight.
    options:
      - text: Yes, on a date the creator picks, within a year
        recommended: forgotten keys die out
        statement: An API key expires on a date picked at creation, at most a year ahead, with a warning 14 days before.
        scenarios:
          - A key is 13 months old | It is used | It is refused
      - text: No, they work until revoked
        statement: An API key works until it is revoked.
        scenarios:
          - A key is 13 months old | It is used | It works
    fires: [Let customers create and revoke API keys]
    quiet: [Read the OpenAI API key from the environment]

  - id: overlap
    when: [rotate|rotation|regenerate]
    impact: high
    answered: [grace|overlap]
    gap: It doesn't say whether a replaced key works for a while.
    subject: Whether a replaced key works for a while
    question: When a key is replaced, does the old one keep working for a while?
    why: Without an overlap, every integration is down until it gets the new key.
    options:
      - text: Yes, for 24 hours unless revoked
        recommended: keys can be changed without downtime
        statement: A replaced API key works for 24 more hours unless it is revoked.
        scenarios:
          - A key was replaced an hour ago | The old one is used | It works
      - text: No, it stops at once
        statement: A replaced API key stops working at once.
        scenarios:
          - A key was replaced an hour ago | The old one is used | It is refused
    fires: [Let customers rotate their API keys]
    quiet: [Read the OpenAI API key from the environment]
