topic: Monthly and annual billing
for: feature
in: [brief, app]
when:
  - annual|yearly billing|plan|pricing|subscription|option & monthly|discount|switch|offer|add|off|free
  - monthly to|and|or annual|yearly & bill*|plan|pay*|pric*|subscri*
  - pay|bill annually|yearly
unless: [report|leave|budget]
concerns:
  - id: switch
    impact: high
    point: subscriptions.change
    answered: [prorat*|pro-rata]
    gap: It doesn't say when a switch of billing period takes effect.
    subject: When a switch of billing period takes effect
    question: When someone moves between monthly and annual billing, when does it take effect?
    why: It decides what they are charged that day.
    options:
      - text: To annual at once with credit for unused days; to monthly when the year ends
        recommended: no refunds are needed
        statement: A move to annual billing starts at once with credit for unused days, and a move to monthly starts when the year ends.
        scenarios:
          - Half of a paid month is left | The customer moves to annual | The year is charged, less half a month
      - text: Always at the next renewal
        statement: A change of billing period starts at the next renewal.
        scenarios:
          - Half of a paid month is left | The customer moves to annual | Nothing is charged yet
    fires: [Let customers switch from monthly to annual billing]
    quiet: [Send the annual plan report monthly]

  - id: early
    impact: high
    point: subscriptions.cancel
    answered: [refund*]
    gap: It doesn't say what is refunded of an annual plan.
    subject: What is refunded of an annual plan
    question: If someone cancels partway through the year, do they get anything back?
    why: They had a discount for committing.
    options:
      - text: No, it runs to the end of the year
        recommended: the discount was for the commitment
        statement: A cancelled annual plan runs to the end of its year with no refund.
        scenarios:
          - Three months of a year are used | The customer cancels | It runs nine more months
      - text: Yes, less the months used at the monthly price
        statement: A cancelled annual plan is refunded, less the months used at the monthly price.
        scenarios:
          - Three months of a year are used | The customer cancels | The rest is refunded
    fires: [Let customers switch from monthly to annual billing]
    quiet: [Send the annual plan report monthly]

  - id: warning
    impact: medium
    gap: It doesn't say whether an annual renewal is announced.
    subject: Whether an annual renewal is announced
    question: Are people warned before the year renews?
    why: A large forgotten charge is the usual cause of chargebacks.
    options:
      - text: Yes, 30 days before
        recommended: many places require it
        statement: Customers are told the date and amount 30 days before an annual renewal.
        scenarios:
          - An annual plan renews in 30 days | The day comes | They are told
      - text: "No"
        statement: An annual plan renews with a receipt and no warning.
        scenarios:
          - An annual plan renews in 30 days | The day comes | Nothing is sent
    fires: [Let customers switch from monthly to annual billing]
    quiet: [Send the annual plan report monthly]
