topic: One contact with several chats
for: feature
in: [brief, app]
when:
  - merge|combine|unify|join ... =conversations|=chats|=threads
  - same contact|person & multiple|two|several|separate & number|thread|chat|conversation|convo
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting]
unless: [cpu|worker|forum]
concerns:
  - id: trigger
    impact: high
    subject: When chats with one person are merged
    answered: [automatic*|manual*]
    gap: It doesn't say when chats with one person are merged.
    question: Are chats merged automatically when their numbers belong to one contact, or only on request?
    why: A household's numbers may be filed under one name.
    options:
      - text: On request, and can be split again
        recommended: nothing is mixed by mistake
        statement: Chats with one person are merged on request, and can be split again.
        scenarios:
          - A contact has two numbers | Both write | There are two chats until merged
      - text: Automatically, by the address book
        statement: Chats with one person are merged automatically, by the address book.
        scenarios:
          - A contact has two numbers | Both write | There is one chat
    fires: [Merge conversations of the same contact]
    quiet: [Join the worker threads after each message]

  - id: reply
    impact: high
    subject: Which number a reply in a merged chat goes to
    answered: [last|choose|select]
    gap: It doesn't say which number a reply in a merged chat goes to.
    question: In the merged chat, which number does a reply go to?
    why: One may be a work phone.
    options:
      - text: The number last used, shown beside Send and switchable
        recommended: it follows the conversation
        statement: A reply in a merged chat goes to the number last used, shown beside Send and switchable.
        scenarios:
          - The contact last wrote from work | The person replies | It goes to the work number
      - text: The contact's main number
        statement: A reply in a merged chat goes to the contact's main number.
        scenarios:
          - The contact last wrote from work | The person replies | It goes to the main number
    fires: [Merge conversations of the same contact]
    quiet: [Join the worker threads after each message]
