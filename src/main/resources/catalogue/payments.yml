topic: Payments and checkout
process: true
when:
  - accept|take|process|make|collect|add|support|handle|online|card|secure ... payment
  - payment gateway|method|option|processing|system
  - pay for|by|with|online|via|using|through
  - pay ... bill|invoice|fee|rent|fine
  - a|guest|online|secure|express|add|build|with|and =checkout
  - ^ =checkout
  - stripe|paypal|apple-pay|google-pay
unless:
  - git|branch|commit|repo|repository|sparse|svn
  - pay attention
  - library & book
  - zebra|stripe-pattern
  - payment history|report|reminder
  - refund
  - pay-out|payout|seller ... earnings
  - failed|declined payment
  - payment link|plan|terms|fails
  - partial payment
  - save|update|remove|change|default ... payment method
  - instalment|installment|klarna|afterpay|deposit|gift-card|points|store-credit|split|promote
  - bank-transfer|ach|sepa|direct-debit|cash-on-delivery
  - 3d-secure|3ds|fraud*
  - one-page|single-page|one-step checkout
  - not paid
  - =paid for <number>
  - hold ... payment
  - fee|surcharge ... on|for ... card
  - one|single bill|invoice
noun: order
concerns:
  - id: methods
    impact: high
    type: underspecified
    unless: [coupon|promo|discount|voucher, guest|one-click|express checkout, apple-pay|google-pay|paypal, pay ... invoice]
    answered: [card|paypal|stripe|apple-pay|google-pay|bank-transfer|cash|wallet|crypto*|debit|klarna|bitcoin]
    gap: It doesn't say how people can pay.
    subject: Ways to pay
    question: How can people pay?
    why: Each way to pay has its own fees and set-up, and a missing one loses sales.
    options:
      - text: By credit or debit card
        recommended: it covers most people with the least set-up
        statement: People pay by credit or debit card.
        section: inputs
        scenarios:
          - <A user> has a valid card | They pay | The payment is taken and confirmed
      - text: By card, PayPal, Apple Pay or Google Pay
        statement: People can pay by card, PayPal, Apple Pay or Google Pay.
        section: inputs
        scenarios:
          - <A user> is about to pay | They view the ways to pay | All four are offered
      - text: By card, or later by bank transfer
        statement: People can pay by card at once or later by bank transfer.
        section: inputs
        scenarios:
          - <A user> chose bank transfer | They finish | It is marked unpaid until the money arrives
    fires: [Let customers pay online]
    quiet:
      - Let customers pay by card
      - Support sparse checkout in git
      - Add a gift note field to checkout
      - Display the payment method on each receipt

  - id: failure
    impact: high
    point: payment-failure
    unless: [coupon|promo|discount|voucher, guest checkout, apple-pay|google-pay|paypal, pay ... invoice]
    answered: [declin*|fail*|retry|unsuccessful]
    gap: It doesn't say what happens when a payment fails.
    subject: Failed payments
    question: If a payment is declined, what happens to the thing being paid for?
    why: Holding it keeps it from others, and dropping it loses a willing buyer.
    options:
      - text: It is held for 30 minutes while they try again
        recommended: most declines are fixed on a second try
        statement: After a declined payment, the person is told and what they are paying for is held for 30 minutes so that they can try again.
        section: error_cases
        scenarios:
          - A payment was declined 10 minutes ago | <A user> pays with another card | It goes through with nothing to re-enter but the card
      - text: It is released, and they start again
        statement: After a declined payment, nothing is held and the person must start again.
        section: error_cases
        scenarios:
          - <A user> is paying | The payment is declined | They are told and nothing is held
      - text: It goes ahead, marked as unpaid
        statement: After a declined payment, the purchase stands and is marked unpaid.
        section: error_cases
        scenarios:
          - <A user> is paying | The payment is declined | The purchase is recorded as unpaid
    fires: [Let customers pay by card]
    quiet: [Let customers pay by card and retry if it is declined]

  - id: when-charged
    impact: high
    point: charge-time
    when: [order|booking|reservation|appointment|ticket|rental|delivery|room]
    answered:
      - upfront|up-front|deposit|in-advance|on-delivery|on-arrival|instalment|installment
      - charge ... when|after|before
    gap: It doesn't say when the money is taken.
    subject: When the money is taken
    question: When is the money taken?
    why: Taking it early means refunds when plans change, and taking it late risks not being paid.
    options:
      - text: In full, straight away
        recommended: nothing is left to chase
        statement: The full amount is taken when the person confirms the purchase.
        scenarios:
          - <A user> is at the last step | They confirm | The full amount is taken
      - text: Only when it is sent or provided
        statement: The amount is reserved at purchase and taken when the goods are sent or the service is provided.
        scenarios:
          - A purchase is confirmed | It is cancelled before it is provided | No money is taken
    fires: [Guests pay for their booking online]
    quiet: [Guests pay for their booking in advance]

  - id: guest
    impact: high
    point: guest-access
    unless: [subscription|member|employee|apple-pay|google-pay|paypal|registration, crypto|bitcoin]
    answered: [guest|account|sign-in|log-in|login|register*]
    gap: It doesn't say whether people need an account to pay.
    subject: Paying without an account
    question: Can people pay without creating an account?
    why: Forcing an account loses some buyers, but without one they can't look up past payments.
    options:
      - text: Yes, an email address is enough
        recommended: fewer people give up at the last step
        statement: People can pay without an account by giving an email address, to which the receipt is sent.
        scenarios:
          - Someone has no account | They pay and give an email address | The payment goes through and the receipt is sent
      - text: No, they must sign in first
        statement: People must sign in before they can pay.
        scenarios:
          - Someone is not signed in | They try to pay | They are asked to sign in
    fires: [Add a checkout to the shop]
    quiet: [Add guest checkout]

  - id: offered
    impact: high
    for: feature
    when: [apple-pay|google-pay|paypal|klarna]
    answered: [instead|replace|alongside|in-addition|as-well|express|only]
    gap: It doesn't say how the new way to pay sits beside the others.
    subject: When a new way to pay is offered
    question: Where does the new way to pay fit in?
    why: An express button skips your own address and delivery steps, which is more work than one more choice.
    options:
      - text: As one more choice at the payment step
        recommended: the rest of the purchase stays as it is
        statement: The new way to pay is offered at the payment step, beside the existing ones, on devices that support it.
        scenarios:
          - A device supports it | <A user> reaches the payment step | It is offered beside the others
      - text: Also as an express button that skips the earlier steps
        statement: The new way to pay is also offered as an express button that supplies the buyer's details.
        scenarios:
          - <A user> has chosen what to buy | They press the express button | They pay without typing an address
    fires: [Add Apple Pay at checkout]
    quiet: [Offer PayPal alongside cards]

  - id: double
    impact: medium
    answered: [twice|double|duplicate|idempoten*]
    gap: It doesn't say what stops someone paying twice.
    subject: Paying twice by accident
    question: What happens if someone presses Pay twice?
    why: A double charge costs trust and a refund.
    options:
      - text: They are charged once
        recommended: nobody has to ask for their money back
        statement: Submitting the same payment twice charges the person once.
        section: edge_cases
        scenarios:
          - A payment is under way | <A user> presses Pay again | They are charged once
      - text: They are asked whether they mean to pay again
        statement: A repeat of the same payment is taken only after the person confirms it.
        section: edge_cases
        scenarios:
          - A payment was just made | <A user> presses Pay again | They are asked to confirm a second payment
    fires: [Let customers pay by card]
    quiet: [Accept payments and never charge twice]
