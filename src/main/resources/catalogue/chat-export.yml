topic: Exporting and importing chats
for: feature
in: [brief, app]
when:
  - export|print|import ... message|sms|msg|=texts|chat|conversation|convo|mms
  - chat|conversation|convo|message|sms|msg|=texts export|import
  - plaintext|plain-text|xml export|backup
  - save ... chat|conversation|convo ... file|pdf|text
unless: [error|log|commit|translation|i18n|duplicate|deduplicate]
concerns:
  - id: purpose
    impact: high
    subject: What an exported chat is for
    unless: [import]
    answered: [pdf|html|txt|print|restore|readable|plaintext|plain-text|xml]
    gap: It doesn't say what an exported chat is for.
    question: Is the export for reading outside the app, or for loading back into it?
    why: A readable file is unprotected; a restorable one can't be read.
    options:
      - text: A readable file, made after a warning that it is unprotected
        recommended: backups already cover restoring
        statement: An exported chat is a readable file, made after a warning that it is unprotected.
        scenarios:
          - A chat was exported | The file is opened on a computer | The messages can be read
      - text: An encrypted file that only the app can load
        statement: An exported chat is an encrypted file that only the app can load.
        scenarios:
          - A chat was exported | The file is opened on a computer | It can't be read
    fires: [Export a conversation]
    quiet: [Export the log messages]

  - id: media
    impact: high
    when: [export|print|save|backup]
    subject: Whether attachments travel with exported or imported chats
    answered: [media|attachment|picture|photo|image|mms]
    gap: It doesn't say whether attachments travel with exported or imported chats.
    question: Are pictures and other attachments included?
    why: They make up nearly all of the size.
    options:
      - text: Included, unless the person leaves them out
        recommended: nothing is silently missing
        statement: A chat's attachments are included, unless the person leaves them out.
        scenarios:
          - A chat holds pictures | It is exported or imported | The pictures come along
      - text: Left out, each with a note in its place
        statement: A chat's attachments are left out, each with a note in its place.
        scenarios:
          - A chat holds pictures | It is exported or imported | Notes stand for the pictures
    fires: [Export a conversation]
    quiet: [Export the log messages]

  - id: extent
    impact: high
    when: [export|print|save]
    subject: How much is exported or imported at once
    answered: [single|individual|specific|all|entire|one|a-conversation|a-chat]
    gap: It doesn't say how much is exported or imported at once.
    question: Does it cover one chosen chat, or all of them at once?
    why: It decides where the command lives and how long it runs.
    options:
      - text: The chats that the person picks, or all
        recommended: it serves both uses
        statement: An export or import covers the chats that the person picks, or all.
        scenarios:
          - A person has twenty chats | They start it | They choose which
      - text: Always all chats
        statement: An export or import covers always all chats.
        scenarios:
          - A person has twenty chats | They start it | All twenty are covered
    fires: [Export conversations]
    quiet: [Export the log messages]

  - id: repeats
    impact: high
    subject: What an import does with messages already there
    when: [import]
    answered: [duplicate|merge|overwrite]
    gap: It doesn't say what an import does with messages already there.
    question: What happens to messages that are already in the app?
    why: A second import could double every conversation.
    options:
      - text: The import adds only the messages that are missing
        recommended: it is safe to repeat
        statement: An import adds only the messages that are missing.
        scenarios:
          - Some of the messages are already there | The import runs | Nothing is doubled
      - text: The import replaces what is there, after a warning
        statement: An import replaces what is there, after a warning.
        scenarios:
          - Some of the messages are already there | The import runs | Only the file's messages remain
    fires: [Import my old messages]
    quiet: [Export the log messages]
