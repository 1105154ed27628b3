topic: Paying with cryptocurrency
for: feature
in: [brief, app]
when: [crypto|cryptocurrency|bitcoin|stablecoin|usdc & pay|payment|accept|checkout]
concerns:
  - id: held
    impact: high
    gap: It doesn't say whether cryptocurrency is kept.
    subject: Whether cryptocurrency is kept
    question: Is it converted to ordinary money at once, or kept?
    why: Keeping it brings price swings, custody and tax work.
    options:
      - text: Converted at once by a provider
        recommended: there is no price risk
        statement: A provider converts cryptocurrency payments at once.
        scenarios:
          - A customer pays in cryptocurrency | Its value halves | The takings are unchanged
      - text: Kept
        statement: Cryptocurrency payments are kept as received.
        scenarios:
          - A customer pays in cryptocurrency | Its value halves | The takings halve
    fires: [Support paying with crypto]
    quiet: [Upgrade the crypto library]

  - id: refund
    impact: high
    gap: It doesn't say how a cryptocurrency payment is refunded.
    subject: How a cryptocurrency payment is refunded
    question: Is a refund the same amount of coin, or the same value in money?
    why: The rate will have moved.
    options:
      - text: The same value in money
        recommended: nobody can speculate by returning
        statement: A cryptocurrency payment is refunded at its price in money.
        scenarios:
          - The rate has doubled since payment | It is refunded | They get half as much coin
      - text: The same amount of coin
        statement: A cryptocurrency payment is refunded in the same amount of coin.
        scenarios:
          - The rate has doubled since payment | It is refunded | They get the same coin
    fires: [Support paying with crypto]
    quiet: [Upgrade the crypto library]
