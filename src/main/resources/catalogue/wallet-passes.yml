topic: Passes in a phone's wallet
for: feature
in: [brief, app]
when: [apple|google|phone|mobile wallet, wallet pass, digital membership|loyalty card]
unless: [pay|checkout]
concerns:
  - id: updates
    impact: high
    gap: It doesn't say whether a wallet pass is kept current.
    subject: Whether a wallet pass is kept current
    question: Must the pass update itself when its details change or it is cancelled?
    why: A pass is a copy, and updating it needs a service of its own.
    options:
      - text: "Yes"
        recommended: what people show is true
        statement: A wallet pass is updated when its details change, and voided when cancelled.
        scenarios:
          - A pass is in someone's wallet | Its details change | The pass shows the change
      - text: No; it is checked when scanned
        statement: A wallet pass is not updated, and its validity is checked when scanned.
        scenarios:
          - A pass is in someone's wallet | Its details change | The pass shows the old details
    fires: [Add tickets to Apple Wallet]
    quiet: [Pay with the Google wallet]

  - id: which
    impact: high
    answered: [apple & google]
    gap: It doesn't say which wallets are supported.
    subject: Which wallets are supported
    question: Is it needed for both Apple and Google wallets?
    why: Each is a separate piece of work.
    options:
      - text: Both
        recommended: no customer is left out
        statement: Passes are offered for both Apple and Google wallets.
        scenarios:
          - Someone has the other kind of phone | They look for the pass | They can add it
      - text: One of them, with a plain code for everyone else
        statement: Passes are offered for one wallet, and others get a plain code.
        scenarios:
          - Someone has the other kind of phone | They look for the pass | They get a plain code
    fires: [Add tickets to Apple Wallet]
    quiet: [Pay with the Google wallet]
