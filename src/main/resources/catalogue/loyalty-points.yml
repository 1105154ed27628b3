topic: Loyalty points
for: feature
in: [brief, app]
when:
  - loyalty|=rewards program|programme|scheme|point|card|tier|status
  - reward point
  - earn|redeem|spend|collect|pay-with|expire ... =points & purchase|order|customer|checkout|discount|shopper|member|booking|spend
  - =points expire|balance
  - cashback|cash-back|stamp-card|punch-card
  - vip tier|status
unless: [wallet]
concerns:
  - id: worth
    impact: high
    unless: [expir*|tier|status|cashback|cash-back|stamp-card|punch-card|checkout, balance|history]
    answered: [for ... discount|reward|free]
    gap: It doesn't say what points can be spent on.
    subject: What points can be spent on
    question: What can points be exchanged for?
    why: Money off needs an exchange rate, and rewards need a list that someone keeps.
    options:
      - text: Money off a purchase, at a fixed rate
        recommended: it is easy to understand
        statement: Points are spent as money off a purchase at a fixed rate.
        scenarios:
          - A customer has points | They want to use them | Their total is reduced
      - text: Set rewards from a list
        statement: Points are exchanged for rewards from a list that staff keep.
        scenarios:
          - A customer has points | They want to use them | They pick a reward
    fires: [Customers collect loyalty points]
    quiet: [Estimate the task in story points]

  - id: refunded
    impact: high
    unless: [expir*]
    gap: It doesn't say what a refund does to rewards.
    subject: What a refund does to rewards
    question: What happens to the rewards earned or spent on a purchase that is later refunded?
    why: People could buy, spend the reward and return the goods.
    options:
      - text: They are reversed, even if the balance goes negative
        recommended: returns can't be used to farm rewards
        statement: A refund takes back rewards earned and returns rewards spent, even if the balance goes negative.
        scenarios:
          - A purchase earned a reward that has been spent | It is refunded | The balance goes negative
      - text: Rewards are only given once the refund period is over
        statement: Rewards are given only after a purchase's refund period, and spent ones are returned on a refund.
        scenarios:
          - A purchase earned a reward that has been spent | It is refunded | Nothing is taken back
    fires: [Customers collect loyalty points]
    quiet: [Estimate the task in story points]

  - id: expiry
    impact: high
    unless: [tier|status, balance|history, redeem|checkout]
    answered: [expir*]
    gap: It doesn't say whether earned rewards expire.
    subject: Whether earned rewards expire
    question: Do unspent rewards expire?
    why: They are a debt that otherwise only grows.
    options:
      - text: After 12 months without a purchase, with a warning
        recommended: regular customers lose nothing
        statement: Rewards expire after 12 months without a purchase, and the customer is warned a month before.
        scenarios:
          - A customer has bought nothing for 13 months | They check their balance | The balance has expired
      - text: Never
        statement: Earned rewards never expire.
        scenarios:
          - A customer has bought nothing for 13 months | They check their balance | The balance is intact
    fires: [Customers collect loyalty points]
    quiet: [Estimate the task in story points]

  - id: old-points
    impact: high
    point: existing-items
    when: [expir*]
    gap: It doesn't say whether expiry applies to points already earned.
    subject: Whether expiry applies to points already earned
    question: Does the expiry also apply to points that people have already earned?
    why: They were earned with no end date.
    options:
      - text: Yes, counted from launch day, with a warning
        recommended: nobody loses points overnight
        statement: Points earned before expiry was introduced count as earned on that day, and holders are warned.
        scenarios:
          - A customer holds points from three years ago | Expiry is introduced | They keep them for one full period
      - text: No, only to new points
        statement: Points earned before expiry was introduced never expire.
        scenarios:
          - A customer holds points from three years ago | Expiry is introduced | They keep them for good
    fires: [Loyalty points expire after a year]
    quiet: [Estimate the task in story points]

  - id: share
    impact: high
    when: [redeem|spend|pay-with|checkout]
    gap: It doesn't say how much of an order points can pay for.
    subject: How much of an order points can pay for
    question: Can points pay for a whole order, or only part of it?
    why: An order paid wholly in points brings in no money and has no card.
    options:
      - text: All the goods, but not shipping or fees
        recommended: points feel like money
        statement: Points can pay for all of the goods, but not shipping or fees.
        scenarios:
          - A customer has enough points for the order | They check out | They pay only shipping and fees
      - text: At most half
        statement: Points can pay for at most half of an order.
        scenarios:
          - A customer has enough points for the order | They check out | They pay the other half
    fires: [Redeem points at checkout]
    quiet: [Estimate the task in story points]

  - id: tiers
    impact: high
    when: [tier|status|gold|vip]
    gap: It doesn't say how a loyalty tier is kept.
    subject: How a loyalty tier is kept
    question: Once someone reaches a tier, can they drop out of it again?
    why: Permanent tiers fill up with people who no longer buy.
    options:
      - text: Yes, it is reviewed yearly on the last 12 months' spend
        recommended: perks go to current customers
        statement: Loyalty tiers are reviewed yearly on the last 12 months' spend.
        scenarios:
          - A top-tier customer has bought little for a year | Tiers are reviewed | They move down
      - text: No, it is for life
        statement: A loyalty tier is never lost.
        scenarios:
          - A top-tier customer has bought little for a year | Tiers are reviewed | They keep the tier
    fires: [Add loyalty tiers]
    quiet: [Estimate the task in story points]

  - id: pending
    impact: high
    when: [balance|history]
    gap: It doesn't say whether pending points are shown.
    subject: Whether pending points are shown
    question: Does the balance include points from purchases that can still be refunded?
    why: People will try to spend what they see.
    options:
      - text: They are shown apart, as pending
        recommended: the balance is what they can spend
        statement: Points that can't be spent yet are shown apart as pending, with a history of changes.
        scenarios:
          - A purchase was made today | The customer checks their balance | They see pending points
      - text: Yes, one figure
        statement: The balance includes all points earned.
        scenarios:
          - A purchase was made today | The customer checks their balance | They see one total
    fires: [Show customers their points balance]
    quiet: [Estimate the task in story points]
