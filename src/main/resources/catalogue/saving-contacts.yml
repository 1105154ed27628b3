topic: Saving or opening a contact from a chat
for: feature
in: [brief, app]
when:
  - add|save|create ... contact|number & from|unknown|sender & chat|conversation|convo|message|sms|msg|=texts|address-book
  - add|save ... to ... =contacts|address-book
  - open|view|edit ... contact card|details & chat|conversation|convo|tap|avatar
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting]
unless: [crm|customer|import|export|group]
concerns:
  - id: place
    impact: high
    subject: Where a saved contact is kept
    answered: [address-book|system|phone-book|internal]
    gap: It doesn't say where a saved contact is kept.
    question: Is the contact saved in the phone's address book, or only inside the app?
    why: The address book is shared with other apps and often with the cloud.
    options:
      - text: The phone's address book
        recommended: there is one list to keep
        statement: A contact saved from a chat goes to the phone's address book.
        scenarios:
          - A stranger has written | The person saves them | They are in the address book
      - text: A list inside the app only
        statement: A contact saved from a chat goes to a list inside the app only.
        scenarios:
          - A stranger has written | The person saves them | Other apps don't see them
    fires: [Add a contact from the conversation]
    quiet: [Import a contact from the crm chat]

  - id: existing
    impact: high
    subject: Whether a number can join an existing contact
    answered: [existing]
    gap: It doesn't say whether a number can join an existing contact.
    question: Can the number be added to an existing contact as well as to a new one?
    why: It is often a known person's new number.
    options:
      - text: As a new contact or to an existing one
        recommended: it avoids doubles
        statement: A number from a chat can be saved as a new contact or to an existing one.
        scenarios:
          - A friend writes from a new number | The person saves it | They can pick the friend
      - text: As a new contact only
        statement: A number from a chat can be saved as a new contact only.
        scenarios:
          - A friend writes from a new number | The person saves it | A second contact is made
    fires: [Add a contact from the conversation]
    quiet: [Import a contact from the crm chat]

  - id: start
    point: where-started
    impact: high
    subject: Where saving a contact is offered
    answered: [menu|banner|avatar|tap]
    gap: It doesn't say where saving a contact is offered.
    question: "Where is it offered: in a bar at the top of the chat, or in its menu?"
    why: A bar is obvious, and annoying for numbers never meant to be saved.
    options:
      - text: In a bar that can be dismissed, and in the menu
        recommended: it is seen once and stays reachable
        statement: Saving a contact is offered in a bar that can be dismissed, and in the menu.
        scenarios:
          - A chat with an unsaved number is open | The person looks | A bar offers it
      - text: In the chat's menu only
        statement: Saving a contact is offered in the chat's menu only.
        scenarios:
          - A chat with an unsaved number is open | The person looks | There is no bar
    fires: [Add a contact from the conversation]
    quiet: [Import a contact from the crm chat]
