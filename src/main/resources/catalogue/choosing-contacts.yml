topic: Picking and finding contacts
for: feature
in: [brief, app]
when:
  - contact list|picker|selection|search|discovery|filter|sync
  - search|filter|sort|hide|refresh|find ... =contacts|non-contact
  - search|lookup|look-up ... by ... number
  - =contacts & registered|unregistered|permission
  - multiple|several number & contact
  - country|area|calling code|prefix
needs: [message|sms|msg|=texts|chat|conversation|convo|messenger|phone|app]
unless: [crm|customer|lead|export|import|notification|notif, share ... contact, sort|order ... by]
concerns:
  - id: listed
    impact: high
    subject: Which contacts are listed
    unless: [by-number|phone-number|country|prefix, slow, by name|nickname]
    answered: [only ... registered|user|who|with|that, all contact]
    gap: It doesn't say which contacts are listed.
    question: Does the list show only people who use the app, or everyone in the address book?
    why: A full list is long; a short one seems to have lost people.
    options:
      - text: People who use the app first, then the rest with an Invite button
        recommended: both are found and told apart
        statement: The contact list shows people who use the app first, then the rest with an Invite button.
        scenarios:
          - A contact doesn't use the app | The list is opened | They are in the second part
      - text: Only people who use the app
        statement: The contact list shows only people who use the app.
        scenarios:
          - A contact doesn't use the app | The list is opened | They are not listed
    fires: [Filter the contact list in the app]
    quiet: [Filter the customer contact list in the app]

  - id: numbers
    impact: high
    subject: Which of a contact's numbers is used
    unless: [country|prefix, by name|nickname]
    answered: [label|choose]
    gap: It doesn't say which of a contact's numbers is used.
    question: When a contact has several numbers, which one is used?
    why: A message to the landline never arrives.
    options:
      - text: The registered one is used, and the person is asked if there are several
        recommended: it usually needs no choice
        statement: For a contact with several numbers, the registered one is used, and the person is asked if there are several.
        scenarios:
          - A contact has two numbers | They are picked | The registered number is used
      - text: Each number is listed with its label
        statement: For a contact with several numbers, each number is listed with its label.
        scenarios:
          - A contact has two numbers | They are picked | The person picks one
    fires: [Filter the contact list in the app]
    quiet: [Filter the customer contact list in the app]

  - id: country
    impact: high
    subject: Which country a bare number belongs to
    when: [number|country|prefix|code]
    answered: [region|sim]
    gap: It doesn't say which country a bare number belongs to.
    question: For a number with no country code, which country is assumed?
    why: The same digits reach different people in different countries.
    options:
      - text: The country of the person's own number
        recommended: it doesn't change with travel
        statement: A number without a country code takes the country of the person's own number.
        scenarios:
          - A person with a French number is in Spain | They enter a local number | It is read as French
      - text: The country that the phone is in
        statement: A number without a country code takes the country that the phone is in.
        scenarios:
          - A person with a French number is in Spain | They enter a local number | It is read as Spanish
    fires: [Look up people by phone number]
    quiet: [Filter the customer contact list in the app]

  - id: unmatched
    impact: high
    subject: What is offered for a number that isn't on the app
    when: [number|non-contact]
    answered: [invite]
    gap: It doesn't say what is offered for a number that isn't on the app.
    question: What is offered when the number entered doesn't belong to anyone on the app?
    why: An empty result looks like a fault.
    options:
      - text: The app says so and offers to invite them
        recommended: there is a next step
        statement: For a number that isn't on the app, the app says so and offers to invite them.
        scenarios:
          - Nobody has that number | It is entered | An invitation is offered
      - text: The app says only that nobody was found
        statement: For a number that isn't on the app, the app says only that nobody was found.
        scenarios:
          - Nobody has that number | It is entered | Nothing else is offered
    fires: [Look up people by phone number]
    quiet: [Filter the customer contact list in the app]

  - id: access
    impact: high
    subject: What works without access to the address book
    when: [permission|sync|discovery|refresh|access]
    answered: [permission|denied|without]
    gap: It doesn't say what works without access to the address book.
    question: What happens if the person refuses access to their address book?
    why: Many refuse it on principle.
    options:
      - text: People can be reached by typing a number or name
        recommended: the app stays usable
        statement: Without access to the address book, people can be reached by typing a number or name.
        scenarios:
          - Access was refused | The person starts a chat | They can type a number
      - text: No chat can be started until access is given
        statement: Without access to the address book, no chat can be started until access is given.
        scenarios:
          - Access was refused | The person starts a chat | Access is asked for again
    fires: [Sync the contact list in the app]
    quiet: [Filter the customer contact list in the app]
