topic: Buying inside the app
for: feature
in: [brief, app]
when: [in-app purchase|subscription, restore purchase, app-store|play-store|google-play billing|subscription]
concerns:
  - id: across
    impact: high
    gap: It doesn't say whether a store purchase works elsewhere.
    subject: Whether a store purchase works elsewhere
    question: Does something bought in the app also work on the web and on the other kind of phone?
    why: People could end up paying twice.
    options:
      - text: Yes, it belongs to their account
        recommended: they pay once
        statement: A purchase belongs to the account, works everywhere, and can't be bought twice.
        scenarios:
          - Someone paid on an iPhone | They sign in on the web | It works there
      - text: No, only where it was bought
        statement: A purchase works only on the platform where it was bought.
        scenarios:
          - Someone paid on an iPhone | They sign in on the web | It is not available
    fires: [Add in-app purchases]
    quiet: [Add in-app messages]

  - id: price
    impact: high
    unless: [restore]
    gap: It doesn't say whether app prices match the web.
    subject: Whether app prices match the web
    question: Is the price in the app the same as on the web, although the store takes a cut?
    why: The stores keep 15 to 30%.
    options:
      - text: The same price
        recommended: nobody feels cheated
        statement: Prices in the app match those on the web.
        scenarios:
          - Something is sold in both places | The prices are compared | They match
      - text: Higher in the app
        statement: Prices in the app are raised to cover the store's cut.
        scenarios:
          - Something is sold in both places | The prices are compared | The app's is higher
    fires: [Add in-app purchases]
    quiet: [Add in-app messages]

  - id: refunded
    impact: high
    gap: It doesn't say what a store refund does.
    subject: What a store refund does
    question: When the store refunds a purchase, is it taken away here?
    why: The store decides without asking you.
    options:
      - text: Yes, as soon as the store tells us
        recommended: refunds don't become free access
        statement: A purchase is withdrawn when the store reports a refund.
        scenarios:
          - Someone bought in the app | The store refunds them | It is withdrawn
      - text: No, staff are told and decide
        statement: Staff are told of a store refund and decide what to withdraw.
        scenarios:
          - Someone bought in the app | The store refunds them | Staff are told
    fires: [Add in-app purchases]
    quiet: [Add in-app messages]
