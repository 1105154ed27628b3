topic: Newsletter sign-up
for: feature
in: [brief, app]
when:
  - newsletter sign-up|signup|subscription|form|opt-in|popup
  - subscribe|sign-up|join|opt-in ... newsletter|mailing-list
  - collect|capture ... =emails|email-addresses & visitor|marketing|popup|landing
concerns:
  - id: confirm
    impact: high
    answered: [double-opt-in|confirm*]
    gap: It doesn't say whether subscribers confirm their address.
    subject: Whether subscribers confirm their address
    question: Must people confirm by email before they are on the list?
    why: Anyone can type in someone else's address.
    options:
      - text: "Yes"
        recommended: it proves consent and keeps the list clean
        statement: An address joins the mailing list only once it is confirmed by email.
        scenarios:
          - An address is entered | Nobody confirms it | It gets no newsletter
      - text: No, they are added at once
        statement: An address joins the mailing list at once.
        scenarios:
          - An address is entered | Nobody confirms it | It gets the newsletter
    fires: [Add a newsletter signup to the footer]
    quiet: [Print the newsletter]

  - id: list
    impact: high
    answered: [mailchimp|klaviyo|hubspot|brevo]
    gap: It doesn't say where the mailing list is kept.
    subject: Where the mailing list is kept
    question: "Where do the addresses go: to a mailing service you already use, or a list kept here?"
    why: Unsubscribes have to be honoured wherever mail is sent from.
    options:
      - text: To our mailing service, which handles unsubscribing
        recommended: there is one list
        statement: Subscribers are passed to the mailing service, which handles unsubscribing.
        scenarios:
          - Someone subscribes | The address is stored | It appears in the mailing service
      - text: To a list kept in the product
        statement: Subscribers are kept in the product, which handles unsubscribing.
        scenarios:
          - Someone subscribes | The address is stored | It appears in the product's list
    fires: [Add a newsletter signup to the footer]
    quiet: [Print the newsletter]
