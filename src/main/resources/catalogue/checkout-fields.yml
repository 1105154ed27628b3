topic: Asking for more at checkout
for: feature
in: [brief, app]
when:
  - add|ask|collect|require|capture|show ... ... field|checkbox|note|phone-number|question|comment ... at|to|in|on|during ... checkout
  - =order note|comment
  - accept|agree ... terms ... checkout
unless: [code|coupon|promo|discount|voucher|vat|tax|gift]
concerns:
  - id: required
    impact: high
    answered: [optional|required|mandatory|require|must]
    gap: It doesn't say whether a checkout field is required.
    subject: Whether a checkout field is required
    question: Must it be filled in, even in express checkouts that skip the form?
    why: Each required field loses some buyers.
    options:
      - text: No, it is optional
        recommended: no sale is lost
        statement: The new checkout field is optional.
        scenarios:
          - A shopper leaves it empty | They pay | The order goes through
      - text: Yes, on every route to paying
        statement: The new checkout field is required on every route to paying.
        scenarios:
          - A shopper leaves it empty | They pay | They are asked to fill it in
    fires: [Add a phone number field to checkout]
    quiet: [Add a coupon field to checkout]

  - id: shown
    impact: high
    unless: [terms]
    gap: It doesn't say where a checkout answer goes.
    subject: Where a checkout answer goes
    question: Who needs to see the answer afterwards?
    why: Something that nobody reads misleads the customer.
    options:
      - text: Staff, on the order and its packing slip
        recommended: it reaches those who act on it
        statement: The answer is shown on the order, its confirmation and its packing slip.
        scenarios:
          - A shopper filled it in | The order is fulfilled | Whoever packs it sees the answer
      - text: The carrier too
        statement: The answer is shown on the order and passed to the carrier.
        scenarios:
          - A shopper filled it in | The order is fulfilled | The carrier gets the answer
    fires: [Add a phone number field to checkout]
    quiet: [Add a coupon field to checkout]
