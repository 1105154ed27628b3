topic: Abandoned carts
for: feature
in: [brief, app]
when:
  - abandon* ... cart|basket|checkout|booking
  - cart|basket|checkout abandon*|recovery|reminder
  - leave|left ... in ... cart|basket
  - not finish|complete ... checkout
  - left|leave|drop-off|drop-out ... checkout & remind*|email|nudge|message
concerns:
  - id: timing
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say when a cart reminder is sent.
    subject: When a cart reminder is sent
    question: How long after someone leaves their cart is the reminder sent, and how often?
    why: Too soon or too often feels like being watched.
    options:
      - text: Once, after 4 hours, unless they have bought since
        recommended: it recovers sales without nagging
        statement: One reminder is sent 4 hours after a cart is left, unless the shopper has bought since.
        scenarios:
          - A shopper left a cart three days ago | They have not bought | They have had one reminder
      - text: After 1 hour, 1 day and 3 days, until they buy
        statement: Cart reminders are sent after 1 hour, 1 day and 3 days, and stop on purchase.
        scenarios:
          - A shopper left a cart three days ago | They have not bought | They have had three reminders
    fires: [Email people who abandon their basket]
    quiet: [Show the cart total]

  - id: consent
    impact: high
    answered: [consent|opt-in|opted-in]
    gap: It doesn't say who gets cart reminders.
    subject: Who gets cart reminders
    question: "Who gets the reminder: only people who agreed to marketing, or anyone whose address we have?"
    why: In many countries it counts as marketing.
    options:
      - text: Only those who agreed to marketing
        recommended: it is lawful nearly everywhere
        statement: Cart reminders go only to people who agreed to marketing.
        scenarios:
          - A guest typed an email address but agreed to nothing | They leave the cart | No reminder is sent
      - text: Anyone who gave an address and hasn't opted out
        statement: Cart reminders go to anyone who gave an address and has not opted out.
        scenarios:
          - A guest typed an email address but agreed to nothing | They leave the cart | A reminder is sent
    fires: [Email people who abandon their basket]
    quiet: [Show the cart total]

  - id: incentive
    impact: high
    answered: [discount|coupon|code|%|incentive]
    gap: It doesn't say whether a cart reminder offers a discount.
    subject: Whether a cart reminder offers a discount
    question: Does the reminder offer a discount to come back?
    why: Shoppers learn to leave carts on purpose.
    options:
      - text: No, it only leads back to the cart
        recommended: it costs no margin
        statement: A cart reminder links to the cart and offers no discount.
        scenarios:
          - A cart was left | The reminder is sent | It holds no discount
      - text: Yes, a single-use code, once per customer
        statement: A customer's first cart reminder holds a single-use discount code.
        scenarios:
          - A cart was left | The reminder is sent | It holds a code the first time
    fires: [Email people who abandon their basket]
    quiet: [Show the cart total]
