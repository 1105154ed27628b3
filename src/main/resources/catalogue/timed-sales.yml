topic: Time-limited sales
for: feature
in: [brief, app]
when:
  - flash|seasonal|summer|holiday|sitewide|site-wide|clearance =sale
  - black-friday|cyber-monday|happy-hour
  - =sale price
  - schedule ... =sale|promotion|price-change
  - limited-time offer|deal|discount
  - deal-of-the-day|daily-deal
  - countdown & =sale|offer|deal|promotion
concerns:
  - id: ending
    impact: high
    gap: It doesn't say which price applies when a sale ends mid-purchase.
    subject: Which price applies when a sale ends mid-purchase
    question: If the offer ends while someone is checking out, which price do they pay?
    why: Many people buy in the last minutes.
    options:
      - text: The offer price, for 15 more minutes
        recommended: nobody is caught out while typing
        statement: A checkout begun during an offer keeps its price for 15 minutes after the end.
        scenarios:
          - A shopper began checkout at the offer price | The offer ends before they pay | They pay the offer price
      - text: The normal price, after a warning
        statement: When an offer ends, open checkouts move to the normal price and the shopper is warned.
        scenarios:
          - A shopper began checkout at the offer price | The offer ends before they pay | They are shown the normal price first
    fires: [Run a flash sale]
    quiet: [Report on last month's sales]

  - id: clock
    impact: high
    point: time-zone
    gap: It doesn't say whose clock a sale runs on.
    subject: Whose clock a sale runs on
    question: Does the offer start and end at one moment everywhere, or by each shopper's local time?
    why: Midnight differs from place to place.
    options:
      - text: One moment, in the shop's time zone
        recommended: everyone sees the same price
        statement: An offer starts and ends at one moment, set in the shop's time zone.
        scenarios:
          - An offer ends at midnight | A shopper in another time zone looks | It ends at the shop's midnight
      - text: Each shopper's local time
        statement: An offer starts and ends by each shopper's local time.
        scenarios:
          - An offer ends at midnight | A shopper in another time zone looks | It ends at their own midnight
    fires: [Run a flash sale]
    quiet: [Report on last month's sales]

  - id: codes
    impact: high
    point: discounts.stacking
    unless: [price-change]
    gap: It doesn't say whether codes apply to sale prices.
    subject: Whether codes apply to sale prices
    question: Can discount codes be used on top of the reduced price?
    why: Two reductions can take a sale below cost.
    options:
      - text: No, the better of the two applies
        recommended: margins are protected
        statement: A reduced price and a discount code don't combine, and the better one applies.
        scenarios:
          - An item is reduced | A code is entered | The larger saving applies
      - text: "Yes"
        statement: A discount code applies on top of a reduced price.
        scenarios:
          - An item is reduced | A code is entered | Both savings apply
    fires: [Run a flash sale]
    quiet: [Report on last month's sales]
