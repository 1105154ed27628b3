topic: Delivery addresses
for: feature
in: [brief, app]
when:
  - address autocomplete|auto-complete|autofill|lookup|validation|verification
  - validate|verify|autocomplete ... shipping|delivery|postal address
  - multiple|several|saved|save|default ... shipping|delivery address
  - save multiple|several =addresses
  - ship to multiple|several|different =addresses
unless: [email|ip|wallet address]
concerns:
  - id: unknown
    impact: high
    when: [autocomplete|auto-complete|autofill|lookup|validat*|verif*]
    gap: It doesn't say what happens to an address that isn't recognised.
    subject: What happens to an address that isn't recognised
    question: Can a customer go ahead with an address that the lookup doesn't recognise?
    why: New buildings are missing from address lists.
    options:
      - text: Yes, after confirming it
        recommended: no real customer is locked out
        statement: An unrecognised address can be used after the customer confirms it.
        scenarios:
          - An address is not recognised | The customer submits it | It is accepted once confirmed
      - text: "No"
        statement: Only recognised addresses can be used.
        scenarios:
          - An address is not recognised | The customer submits it | It is refused
    fires: [Add address autocomplete to checkout]
    quiet: [Add email address validation]

  - id: countries
    impact: high
    when: [autocomplete|auto-complete|autofill|lookup|validat*|verif*]
    gap: It doesn't say which countries address lookup covers.
    subject: Which countries address lookup covers
    question: Must the address lookup work for every country you serve, or only the main one?
    why: Coverage and price differ by country.
    options:
      - text: The main one, with a plain form elsewhere
        recommended: it covers most orders cheaply
        statement: Address lookup covers the main country, and other addresses are typed in.
        scenarios:
          - A customer lives abroad | They enter an address | They get a plain form
      - text: Every country served
        statement: Address lookup covers every country served.
        scenarios:
          - A customer lives abroad | They enter an address | They get suggestions
    fires: [Add address autocomplete to checkout]
    quiet: [Add email address validation]

  - id: open-orders
    impact: high
    when: [save|default|multiple|several]
    unless: [ship to]
    gap: It doesn't say whether editing a saved address changes open orders.
    subject: Whether editing a saved address changes open orders
    question: When a saved address is edited or removed, do orders already placed to it change?
    why: People assume that the parcel follows.
    options:
      - text: No, and the customer is told so
        recommended: no parcel is redirected by accident
        statement: Editing a saved address leaves placed orders unchanged, and the customer is told so.
        scenarios:
          - An unshipped order uses a saved address | The address is edited | The order keeps the old address
      - text: Yes, those not yet packed
        statement: Editing a saved address updates orders that are not yet packed.
        scenarios:
          - An unshipped order uses a saved address | The address is edited | The order takes the new address
    fires: [Save multiple delivery addresses]
    quiet: [Add email address validation]

  - id: one-order
    impact: high
    when: [multiple|several|different]
    unless: [ship to]
    gap: It doesn't say whether one order can go to several addresses.
    subject: Whether one order can go to several addresses
    question: Does each order go to one address, or can its items go to different ones?
    why: Splitting means separate shipping costs and tax.
    options:
      - text: One address for each order
        recommended: checkout stays simple
        statement: Each order goes to one address.
        scenarios:
          - A customer has two addresses | They check out | They pick one
      - text: Items can go to different addresses
        statement: The items of one order can go to different addresses, each with its own shipping.
        scenarios:
          - A customer has two addresses | They check out | They assign items to addresses
    fires: [Save multiple delivery addresses]
    quiet: [Add email address validation]
