topic: Where bills go
for: feature
in: [brief, app]
when: [billing email|contact, cc ... invoice]
concerns:
  - id: reach
    impact: high
    gap: It doesn't say what goes to the billing address.
    subject: What goes to the billing address
    question: Does that address get only invoices, or also warnings about failed payments and renewals?
    why: A finance inbox may ignore a warning that ends the service.
    options:
      - text: Both, and the owner gets the warnings too
        recommended: someone who cares sees it
        statement: Billing contacts get invoices and payment warnings, and the owner also gets the warnings.
        scenarios:
          - A payment fails | Warnings are sent | Both are warned
      - text: Only invoices
        statement: Billing contacts get only invoices.
        scenarios:
          - A payment fails | Warnings are sent | Only the owner is warned
    fires: [Let account owners change the billing email]
    quiet: [Change the email template]

  - id: confirmed
    impact: high
    gap: It doesn't say whether a billing address is confirmed.
    subject: Whether a billing address is confirmed
    question: Must the new address be confirmed before bills go there?
    why: A typo sends invoices to a stranger.
    options:
      - text: Yes; the old one is used until then
        recommended: no bill goes astray
        statement: A new billing address is used once confirmed.
        scenarios:
          - A new address is entered | An invoice is issued | It goes to the old address
      - text: No, it applies at once
        statement: A new billing address is used at once.
        scenarios:
          - A new address is entered | An invoice is issued | It goes to the new address
    fires: [Let account owners change the billing email]
    quiet: [Change the email template]
