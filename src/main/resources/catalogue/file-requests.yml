topic: Asking outsiders for files
for: feature
in: [brief]
process: true
when:
  - request|collect ... file|document ... from client|customer|vendor|supplier|a|candidate
  - vendor|supplier ... submit|upload ... invoice|document
  - file|document request
concerns:
  - id: account
    point: guest-access
    impact: high
    answered: [link|account|portal]
    gap: It doesn't say whether outsiders need an account to send files.
    subject: Whether outsiders need an account to send files
    question: Do they need an account, or is a link enough?
    why: Few will register to send one file, but a link proves little about the sender.
    options:
      - text: A personal link is enough
        recommended: more of them actually do it
        statement: Outsiders send files through a personal link, without an account.
        scenarios:
          - An outsider was asked for a file | They go to send it | They can upload at once
      - text: They must sign in
        statement: Outsiders must sign in to send files.
        scenarios:
          - An outsider was asked for a file | They go to send it | They are asked to sign in
    fires: [Request a file from a client]
    quiet: [Request a day off]

  - id: wrong
    impact: high
    answered: [review|approv*]
    gap: It doesn't say whether files from outsiders are checked.
    subject: Whether files from outsiders are checked
    question: Does someone check what arrives before it counts, and can they send it back?
    why: People send the wrong or an unreadable file.
    options:
      - text: Yes, staff accept it or send it back with a reason
        recommended: the sender knows what to fix
        statement: A file from an outsider counts once staff accept it, and can be sent back with a reason.
        scenarios:
          - A wrong file was sent | Staff look at it | They send it back
      - text: No, it counts on arrival
        statement: A file from an outsider counts as soon as it arrives.
        scenarios:
          - A wrong file was sent | Staff look at it | It has already counted
    fires: [Request a file from a client]
    quiet: [Request a day off]
