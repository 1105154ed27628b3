topic: Moving chats to a new phone
for: feature
in: [brief, app]
when:
  - transfer|migrate|migration|move|switch ... ... new|another|other phone|device
  - new phone|device & history|message|sms|msg|=texts|chat|conversation|convo|restore|transfer
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting]
unless: [tensor|number]
concerns:
  - id: route
    impact: high
    subject: How chats travel to a new phone
    answered: [wifi|wi-fi|bluetooth|cloud|file|qr|nfc]
    gap: It doesn't say how chats travel to a new phone.
    question: "How do the chats get across: directly between the phones, or through a backup?"
    why: A direct copy fails anyone whose old phone is lost.
    options:
      - text: Directly, or from an encrypted backup
        recommended: it covers a lost phone too
        statement: Chats reach a new phone directly, or from an encrypted backup.
        scenarios:
          - The old phone is lost | The person sets up a new one | They restore the backup
      - text: Only directly from the old phone
        statement: Chats reach a new phone only directly from the old phone.
        scenarios:
          - The old phone is lost | The person sets up a new one | They start empty
    fires: [Transfer my chats to a new phone]
    quiet: [Move the tensor to another device]

  - id: contents
    impact: high
    subject: What moves to a new phone
    answered: [media & key|setting]
    gap: It doesn't say what moves to a new phone.
    question: "What moves: only the text, or media, settings and keys as well?"
    why: New keys make every contact see a warning.
    options:
      - text: Messages, media, settings and keys
        recommended: contacts notice nothing
        statement: A move to a new phone carries messages, media, settings and keys.
        scenarios:
          - A chat holds pictures | The move finishes | All is as it was
      - text: The text of messages only
        statement: A move to a new phone carries the text of messages only.
        scenarios:
          - A chat holds pictures | The move finishes | The pictures are missing
    fires: [Transfer my chats to a new phone]
    quiet: [Move the tensor to another device]

  - id: old
    impact: high
    subject: What becomes of the old phone's chats
    answered: [wipe|old-phone]
    gap: It doesn't say what becomes of the old phone's chats.
    question: What happens to the old phone afterwards?
    why: It may be sold with everything still on it.
    options:
      - text: It is signed out, and offers to erase its copy
        recommended: nothing is lost if the move failed
        statement: After a move, the old phone is signed out, and offers to erase its copy.
        scenarios:
          - The move has finished | The old phone is opened | Erasing is offered
      - text: It is erased at once
        statement: After a move, the old phone is erased at once.
        scenarios:
          - The move has finished | The old phone is opened | It holds nothing
    fires: [Transfer my chats to a new phone]
    quiet: [Move the tensor to another device]
