topic: A product that fits no topic
kind: fallback
for: product
when: [<product>|program]
concerns:
  - id: content
    point: content-source
    impact: high
    when: [present|promote|show|understand|learn|prepare|discover|read|follow|inform|introduce]
    answered: [admin|editor|api|feed|upload|import|publish]
    gap: It doesn't say where the information it presents comes from.
    subject: Where the information comes from
    question: Where does the information for <ask> come from?
    why: Writing it once, editing it often and pulling it from elsewhere are three different products.
    options:
      - text: We supply it and can edit it ourselves
        recommended: it stays current without a developer
        statement: The owner supplies the information and can edit it without a developer.
        section: inputs
        scenarios:
          - The owner has edited a text | A visitor opens it | The new text is shown
      - text: It is pulled from an outside source
        statement: The information is pulled from an outside source and shows when it was last refreshed.
        section: inputs
        scenarios:
          - The source has changed | The next refresh runs | The new information and its time are shown
      - text: The people who use it add it
        statement: The information is added by the people who use the product.
        section: inputs
        scenarios:
          - Someone has added an entry | Another person looks | The entry is shown
    fires: [I need a website that helps people learn about tides]
    quiet: [I need a website that shows tides from a public API]

  - id: accounts
    point: guest-access
    impact: high
    when: [my|myself|progress|track|save|connect|join|coordinate|manage|create]
    unless: [present|promote|showcase|introduce]
    answered: [account|login|log-in|sign-in|sign-up|register|guest|anonymous*]
    gap: It doesn't say whether people need an account.
    subject: Whether people need an account
    question: Do people need an account to use <ask>?
    why: Accounts let people come back to their own things, but some leave rather than sign up.
    options:
      - text: Only to save or send something
        recommended: people can look before they commit
        statement: People can look around without an account and must sign in to save or send anything.
        scenarios:
          - A visitor is not signed in | They try to save something | They are asked to sign in
      - text: Yes, for everything
        statement: People must sign in before they can use any part of the product.
        scenarios:
          - A visitor is not signed in | They open any page | They are asked to sign in
      - text: No; their things stay on their own device
        statement: There are no accounts, and what people save stays on their own device.
        scenarios:
          - Someone has saved something | They open the product on another device | It is not there
    fires: [I want an app to track my houseplants]
    quiet: [I want an app where I log in and track my houseplants]
