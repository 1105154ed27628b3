topic: Payment links
for: feature
in: [brief, app]
when: [payment|pay-now|checkout link, pay-now button, pay ... invoice|bill ... online|link|card|email]
concerns:
  - id: twice
    impact: high
    unless: [online|card]
    gap: It doesn't say what a payment link does once it is paid.
    subject: What a payment link does once it is paid
    question: What does the link do once the amount has been paid, changed or cancelled?
    why: Old emails get opened and paid twice.
    options:
      - text: It shows the current state and takes only what is still owed
        recommended: nobody pays twice
        statement: A payment link shows the current state and takes only what is still owed.
        scenarios:
          - The amount has been paid another way | Someone opens the link | It says that nothing is owed
      - text: It stops working
        statement: A payment link stops working once its amount is paid, changed or cancelled.
        scenarios:
          - The amount has been paid another way | Someone opens the link | It says that it has expired
    fires: [Add a payment link to invoices]
    quiet: [Add a link to the payment policy]

  - id: part
    impact: high
    gap: It doesn't say whether a payment link takes part payments.
    subject: Whether a payment link takes part payments
    question: Can the payer pay just part of the amount?
    why: Part payments leave a balance to follow up.
    options:
      - text: No, only in full
        recommended: records stay simple
        statement: A payment link takes the full amount only.
        scenarios:
          - 500 is owed | The payer wants to pay 200 | They can only pay 500
      - text: "Yes"
        statement: A payment link takes part payments and shows the balance.
        scenarios:
          - 500 is owed | The payer wants to pay 200 | 300 remains
    fires: [Add a payment link to invoices]
    quiet: [Add a link to the payment policy]

  - id: open
    impact: high
    point: guest-access
    gap: It doesn't say who can use a payment link.
    subject: Who can use a payment link
    question: Can anyone with the link pay, without signing in?
    why: Bills are often forwarded to whoever pays.
    options:
      - text: "Yes"
        recommended: nothing stands in the way of payment
        statement: Anyone with a payment link can see the amount and pay.
        scenarios:
          - The link is forwarded | The recipient opens it | They can pay
      - text: No, they sign in first
        statement: A payment link needs the customer to sign in.
        scenarios:
          - The link is forwarded | The recipient opens it | They are asked to sign in
    fires: [Add a payment link to invoices]
    quiet: [Add a link to the payment policy]
