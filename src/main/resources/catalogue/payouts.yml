topic: Paying sellers
for: feature
in: [brief, app]
when:
  - payout|pay-out
  - pay ... seller|vendor|host|driver|creator|instructor|freelancer & <frequency>|automatic*|earnings
  - withdraw ... earnings|balance|funds|money
  - cash-out
  - seller|vendor|host|driver|creator get paid
  - escrow
unless: [supplier|payroll|insurance|employee]
concerns:
  - id: hold
    impact: high
    answered: [after|until|once]
    gap: It doesn't say when earnings can be paid out.
    subject: When earnings can be paid out
    question: When does money from a sale become available to pay out?
    why: Money paid out too soon can't be recovered for a refund.
    options:
      - text: 7 days after the sale is completed
        recommended: most refunds come before then
        statement: Earnings can be paid out 7 days after the sale is completed.
        scenarios:
          - A sale was completed yesterday | A payout is made | That sale is not included
      - text: As soon as the buyer's payment clears
        statement: Earnings can be paid out once the buyer's payment has cleared.
        scenarios:
          - A sale was completed yesterday | A payout is made | That sale is included
    fires: [Pay out sellers weekly]
    quiet: [Pay employees their salary]

  - id: clawback
    impact: high
    gap: It doesn't say who covers a refund after a payout.
    subject: Who covers a refund after a payout
    question: If a sale is refunded or disputed after it was paid out, who covers it?
    why: The money has already left.
    options:
      - text: It comes off their next payout
        recommended: nobody has to be chased
        statement: A refund after a payout is deducted from the next payout.
        scenarios:
          - A sale was paid out | It is refunded | The next payout is smaller
      - text: The platform absorbs it
        statement: The platform bears refunds made after a payout.
        scenarios:
          - A sale was paid out | It is refunded | The next payout is unchanged
    fires: [Pay out sellers weekly]
    quiet: [Pay employees their salary]

  - id: blocked
    impact: high
    gap: It doesn't say what happens when a payout can't be made.
    subject: What happens when a payout can't be made
    question: What happens when someone's bank details are missing, unverified or rejected?
    why: Earnings would otherwise sit unnoticed.
    options:
      - text: The money is held, they are told, and they can keep earning
        recommended: business goes on while they fix it
        statement: A payout that can't be made is held and its owner told, and they can keep earning.
        scenarios:
          - Someone's bank details are rejected | Their payout is due | It is held and they are told
      - text: They can't take new business until it is fixed
        statement: Someone whose payout can't be made can't take new business until it is fixed.
        scenarios:
          - Someone's bank details are rejected | Their payout is due | It is held and they are suspended
    fires: [Pay out sellers weekly]
    quiet: [Pay employees their salary]
