topic: Searching messages
for: feature
in: [brief, app]
when:
  - search ... message|sms|msg|=texts|chat|conversation|convo
  - message|sms|msg|=texts|chat|conversation|convo search
  - search & within|inside|in & chat|conversation|convo
  - find ... in ... chat|conversation|convo
  - full-text search & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
unless: [commit|log|error message, search ... =contacts|emoji|gif]
concerns:
  - id: reach
    impact: high
    subject: Which chats a search covers
    answered: [within|inside|across|global*, all|specific|single|current ... chat|conversation|convo]
    gap: It doesn't say which chats a search covers.
    question: Does the search cover the open chat, all chats, or both?
    why: They need different entry points and result lists.
    options:
      - text: All chats from the list, and one chat from inside it
        recommended: it follows where they are
        statement: Message search covers all chats from the list, and one chat from inside it.
        scenarios:
          - A word occurs in two chats | The person searches from the chat list | Both are found
      - text: Only the open chat
        statement: Message search covers only the open chat.
        scenarios:
          - A word occurs in two chats | The person searches from the chat list | They must open a chat first
    fires: [Search my messages]
    quiet: [Search commit messages]

  - id: results
    impact: high
    subject: How message search results are shown
    answered: [highlight*|jump|snippet]
    gap: It doesn't say how message search results are shown.
    question: Are matches listed apart, or highlighted in the chat with next and previous?
    why: A match often means little without the messages around it.
    options:
      - text: As a list of excerpts, each opening the chat at that message
        recommended: it is quick to scan and keeps context
        statement: Matches are shown as a list of excerpts, each opening the chat at that message.
        scenarios:
          - A word occurs five times | The person searches for it | Five excerpts are listed
      - text: Highlighted in the chat, with next and previous
        statement: Matches are shown highlighted in the chat, with next and previous.
        scenarios:
          - A word occurs five times | The person searches for it | The chat jumps to the latest match
    fires: [Search my messages]
    quiet: [Search commit messages]

  - id: fields
    point: search.fields
    impact: high
    subject: What a message search looks at
    answered: [caption|file-name|filename|attachment]
    gap: It doesn't say what a message search looks at.
    question: Besides message text, does it find names, captions and file names?
    why: People often remember the file and not the words.
    options:
      - text: Text, names, captions and file names
        recommended: it finds what people remember
        statement: Message search looks at text, names, captions and file names.
        scenarios:
          - A file named plan.pdf was sent | The person searches for "plan" | The file is found
      - text: Message text only
        statement: Message search looks at message text only.
        scenarios:
          - A file named plan.pdf was sent | The person searches for "plan" | The file is not found
    fires: [Search my messages]
    quiet: [Search commit messages]
