topic: Sending a contact card
for: feature
in: [brief, app]
when:
  - share|send|attach|receive ... contact card|detail|info|information
  - share|attach a|an ... contact
  - vcard|vcf
  - share|send|attach =contacts
  - share|attach =contact from|as|via|in
  - =sharing ... ... contact
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|app|address-book]
unless: [export|crm|form|with-contact|to-contact, with|to a|my contact]
concerns:
  - id: fields
    impact: high
    subject: Which details of a shared contact are sent
    answered: [select|choose|only]
    gap: It doesn't say which details of a shared contact are sent.
    question: Is the whole card sent, or does the sender pick which details go?
    why: A card may hold a home address and private notes.
    options:
      - text: The details that the sender ticks
        recommended: nothing private goes by accident
        statement: A shared contact holds the details that the sender ticks.
        scenarios:
          - A card has a number and an address | It is shared | Only the ticked ones arrive
      - text: Everything on the card
        statement: A shared contact holds everything on the card.
        scenarios:
          - A card has a number and an address | It is shared | Both arrive
    fires: [Send a contact card in a chat]
    quiet: [Export the contacts as vcard]

  - id: start
    point: where-started
    impact: high
    subject: Where sharing a contact starts
    answered: [attach* menu]
    gap: It doesn't say where sharing a contact starts.
    question: Does sharing start from the chat's attach menu, from the phone's address book, or both?
    why: They are separate pieces of work.
    options:
      - text: The attach menu and the phone's address book
        recommended: it works from wherever they are
        statement: A contact can be shared from the attach menu and the phone's address book.
        scenarios:
          - The phone's address book is open | The person chooses Share | The app is offered
      - text: The attach menu only
        statement: A contact can be shared from the attach menu only.
        scenarios:
          - The phone's address book is open | The person chooses Share | The app is not offered
    fires: [Send a contact card in a chat]
    quiet: [Export the contacts as vcard]

  - id: received
    impact: high
    subject: What the recipient of a contact gets
    answered: [plain-text]
    gap: It doesn't say what the recipient of a contact gets.
    question: "What does the recipient get: a card to save or message, or plain text?"
    why: Text has to be copied by hand.
    options:
      - text: A card with Save and Message buttons
        recommended: it takes one tap
        statement: A shared contact arrives as a card with Save and Message buttons.
        scenarios:
          - A contact was shared | The recipient taps it | They can save it
      - text: Plain text with the name and number
        statement: A shared contact arrives as plain text with the name and number.
        scenarios:
          - A contact was shared | The recipient taps it | They can copy it
    fires: [Send a contact card in a chat]
    quiet: [Export the contacts as vcard]
