topic: Text drafted by AI
for: feature
in: [brief]
process: true
when:
  - suggest|draft|write|generate|rewrite|compose ... reply|response|email|description|text|copy|answer & ai|llm|gpt|ai-powered|ai-generated
  - ai|ai-generated|ai-powered ... draft|reply|suggestion
concerns:
  - id: sources
    point: ai-features.knowledge
    impact: high
    answered: [based-on|knowledge-base|from|using]
    gap: It doesn't say what an AI draft is based on.
    subject: What an AI draft is based on
    question: "What may the draft draw on: only what is on screen, or also your documents and past messages?"
    why: More sources give better drafts, and can repeat one customer's details to another.
    options:
      - text: This record and your published documents
        recommended: it is informed and leaks nothing
        statement: A draft draws on the current record and on published documents only.
        scenarios:
          - Another customer's messages hold a similar case | A draft is made | Those messages are not used
      - text: Past messages too
        statement: A draft also draws on past messages, with personal details removed.
        scenarios:
          - Another customer's messages hold a similar case | A draft is made | They may be used, without personal details
    fires: [Suggest replies with AI]
    quiet: [Save a reply as a draft]

  - id: moment
    impact: high
    answered: [button|on-demand|automatic*]
    gap: It doesn't say when an AI draft is made.
    subject: When an AI draft is made
    question: Is a draft offered every time, or only when someone asks for one?
    why: Each costs money, and ready-made text gets sent unread.
    options:
      - text: Only when they ask
        recommended: you pay only for those wanted
        statement: A draft is made only on request, and is never sent without a person.
        scenarios:
          - Someone starts writing | They do nothing else | No draft appears
      - text: Every time
        statement: A draft is offered every time, and is never sent without a person.
        scenarios:
          - Someone starts writing | They do nothing else | A draft appears
    fires: [Suggest replies with AI]
    quiet: [Save a reply as a draft]
