topic: Summaries by AI
for: feature
in: [brief]
process: true
when:
  - summarise|summarize|summary & ai|llm|gpt|ai-generated|ai-powered|automatically|auto
  - ^ summarise|summarize ... thread|ticket|meeting|call|document|conversation|note|transcript
unless: [sales|revenue|total]
concerns:
  - id: moment
    impact: high
    answered: [button|on-demand|automatic*|after|when]
    gap: It doesn't say when a summary is made.
    subject: When a summary is made
    question: Is the summary made when someone asks for it, or kept up to date automatically?
    why: Each one costs money, and an old one misleads.
    options:
      - text: On request, and marked when out of date
        recommended: you pay only for those that are read
        statement: A summary is made on request and is marked as out of date when its source changes.
        scenarios:
          - A summary exists and more has been written since | Someone opens the item | It is marked as out of date
      - text: Automatically, after each change
        statement: A summary is remade automatically after each change.
        scenarios:
          - A summary exists and more has been written since | Someone opens the item | It covers the new text
    fires: [Summarise long tickets with AI]
    quiet: [Show an order summary]

  - id: private
    impact: high
    answered: [internal|private]
    gap: It doesn't say whether a summary may draw on restricted text.
    subject: Whether a summary may draw on restricted text
    question: May the summary draw on parts that some readers can't see, such as internal notes?
    why: A summary can give away what the original hides.
    options:
      - text: No, only on what that reader can see
        recommended: nothing leaks
        statement: A summary draws only on what its reader may see.
        scenarios:
          - Part of the source is restricted | Someone without access reads the summary | Nothing restricted is in it
      - text: Yes, and only people with full access see it
        statement: A summary draws on everything and is shown only to people with full access.
        scenarios:
          - Part of the source is restricted | Someone without access reads the summary | No summary is shown to them
    fires: [Summarise long tickets with AI]
    quiet: [Show an order summary]
