topic: Credit and wallets
for: feature
in: [brief, app]
when:
  - store|account credit
  - wallet & top-up|balance|funds|money|refund|pay
  - top-up ... balance|account|credit
  - prepaid credit|balance
  - buy|purchase ... =credits
  - credit pack|balance
  - class pack|pass
unless: [apple|google|crypto wallet, credit card]
concerns:
  - id: cash
    impact: high
    gap: It doesn't say whether credit can be paid out.
    subject: Whether credit can be paid out
    question: Can unused credit be turned back into money?
    why: Balances that can be cashed out may fall under financial regulation.
    options:
      - text: No, it can only be spent here
        recommended: it stays a simple voucher
        statement: Credit can only be spent, and is never paid out.
        scenarios:
          - A customer holds credit | They ask for it as money | It is refused
      - text: Yes, whatever they paid for themselves
        statement: Credit that a customer paid for can be refunded, and granted credit can't.
        scenarios:
          - A customer holds credit | They ask for it as money | The paid part is refunded
    fires: [Give customers store credit]
    quiet: [Pay by credit card]

  - id: expiry
    impact: high
    answered: [expir*]
    gap: It doesn't say whether credit expires.
    subject: Whether credit expires
    question: Does unused credit expire?
    why: It is a debt on the books until it does.
    options:
      - text: Never
        recommended: nobody loses what they are owed
        statement: Credit never expires.
        scenarios:
          - Credit is 13 months old | The customer goes to use it | It is accepted
      - text: After 12 months, with a warning
        statement: Credit expires after 12 months, and the customer is warned a month before.
        scenarios:
          - Credit is 13 months old | The customer goes to use it | It has expired
    fires: [Give customers store credit]
    quiet: [Pay by credit card]

  - id: short
    impact: high
    unless: [class|session]
    gap: It doesn't say what happens when credit doesn't cover the price.
    subject: What happens when credit doesn't cover the price
    question: What happens when the credit doesn't cover the whole price?
    why: Otherwise small balances can never be spent.
    options:
      - text: The credit is used first and the rest is paid another way
        recommended: no balance is stranded
        statement: Credit is used first, and the rest is paid by another method.
        scenarios:
          - A customer has too little credit | They go to pay | They pay only the rest
      - text: They must add more credit first
        statement: A purchase by credit needs enough credit for the whole price.
        scenarios:
          - A customer has too little credit | They go to pay | They are asked to add credit
    fires: [Give customers store credit]
    quiet: [Pay by credit card]
