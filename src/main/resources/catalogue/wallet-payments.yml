topic: Another way to pay
for: feature
in: [brief, app]
when: [apple-pay|google-pay|paypal|venmo|alipay|wechat-pay|amazon-pay|shop-pay]
unless: [payout|withdraw]
concerns:
  - id: details
    impact: high
    gap: It doesn't say whose address is used with a wallet.
    subject: Whose address is used with a wallet
    question: Do the address and contact details come from the wallet, or from our own checkout form?
    why: Taking them from the wallet skips the steps where shipping and codes are chosen.
    options:
      - text: From our form; the wallet only pays
        recommended: totals are worked out as they are today
        statement: A wallet only pays, and the details come from the checkout form.
        scenarios:
          - A shopper's wallet holds an address | They pay with the wallet | The form's address is used
      - text: From the wallet, as an express checkout
        statement: A wallet supplies the address and contact details, skipping the checkout form.
        scenarios:
          - A shopper's wallet holds an address | They pay with the wallet | The wallet's address is used
    fires: [Add Google Pay]
    quiet: [Pay attention to the apple icon]

  - id: recurring
    impact: high
    answered: [subscription|recurring|one-off]
    gap: It doesn't say whether a wallet can be charged again later.
    subject: Whether a wallet can be charged again later
    question: Must the new way to pay also work for renewals and later charges, or only for one-off purchases?
    why: Charging again needs a separate agreement with the payer.
    options:
      - text: One-off purchases only
        recommended: it is the smaller change
        statement: The wallet is offered for one-off purchases only.
        scenarios:
          - Something has to be charged again later | The customer chooses how to pay | The wallet is not offered
      - text: Renewals and later charges too
        statement: The wallet can be saved for renewals and later charges.
        scenarios:
          - Something has to be charged again later | The customer chooses how to pay | The wallet is offered
    fires: [Add Google Pay]
    quiet: [Pay attention to the apple icon]
