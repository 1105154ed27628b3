topic: Changing prices
for: feature
in: [brief, app]
when:
  - raise|increase|change|update ... =price|=prices|=pricing & plan|subscri*|existing|member|tier
  - price increase|rise
  - grandfather*
  - new =pricing
  - retire|sunset|discontinue ... plan & customer|legacy|subscri*
  - legacy plan
concerns:
  - id: existing
    impact: high
    point: existing-items
    answered: [grandfather*|keep|only new]
    gap: It doesn't say whether existing customers move to the new price.
    subject: Whether existing customers move to the new price
    question: Do existing customers move to the new price, or keep their old one?
    why: Keeping it means running old plans for years.
    options:
      - text: They move at the first renewal after 30 days' notice
        recommended: everyone ends on one price list
        statement: Existing customers move to the new price at their first renewal after 30 days' notice.
        scenarios:
          - A customer pays the old price | Their renewal comes | They pay the new price after notice
      - text: They keep the old price
        statement: Existing customers keep their old price.
        scenarios:
          - A customer pays the old price | Their renewal comes | They pay the old price
    fires: [Raise the price of the Pro plan]
    quiet: [Sort the plans by price]

  - id: lost
    impact: high
    gap: It doesn't say when an old price is lost.
    subject: When an old price is lost
    question: Does someone on an old price lose it by changing plan, pausing or missing a payment?
    why: They will contest it.
    options:
      - text: Only by changing plan or cancelling
        recommended: accidents cost them nothing
        statement: An old price is lost only by changing plan or cancelling.
        scenarios:
          - A customer is on an old price | They change plan | They move to the current price
      - text: By any break or change
        statement: An old price is lost by any change, pause or missed payment.
        scenarios:
          - A customer is on an old price | They change plan | They move to the current price for good
    fires: [Raise the price of the Pro plan]
    quiet: [Sort the plans by price]
