topic: Buying something
kind: frame
in: [brief]
noun: purchase
when: [^ =buy|=purchase|=rent|=hire]
concerns:
  - id: repeat
    impact: high
    unless: [ticket|product|item|goods|gift]
    answered: [once|one-off|one-time|<frequency>|subscription]
    gap: It doesn't say whether people pay once for <thing>.
    subject: Whether people pay once for <thing>
    question: Do people pay once for <thing>, or again every period?
    why: A repeating charge needs renewals and a way to cancel.
    options:
      - text: Once
        recommended: there is nothing to renew
        statement: People pay once for <thing>.
        scenarios:
          - Someone paid for <thing> a month ago | A new month starts | Nothing is charged
      - text: Every period, until they cancel
        statement: People pay for <thing> every period until they cancel.
        scenarios:
          - Someone paid for <thing> a month ago | A new month starts | They are charged again
    fires: [Members can buy a locker]
    quiet: [Show what was bought]

  - id: regret
    impact: high
    answered: [refund*]
    gap: It doesn't say whether paying for <thing> can be undone.
    subject: Whether paying for <thing> can be undone
    question: Can people get their money back for <thing>?
    why: Some will buy by mistake.
    options:
      - text: Within 14 days, if unused
        recommended: mistakes cost nobody anything
        statement: A payment for <thing> is refunded within 14 days if nothing was used.
        scenarios:
          - Someone paid yesterday and has used nothing | They ask for their money back | They are refunded
      - text: Only if staff agree
        statement: A payment for <thing> is refunded only if staff agree.
        scenarios:
          - Someone paid yesterday and has used nothing | They ask for their money back | Staff decide
    fires: [Members can buy a locker]
    quiet: [Show what was bought]
