topic: Rewards for taking part
for: feature
in: [brief, app]
when: [=points|reward|credit|voucher for ... review|signing-up|sharing|completing|following|referring & customer|user|member|shopper]
concerns:
  - id: farming
    impact: high
    gap: It doesn't say how often an activity is rewarded.
    subject: How often an activity is rewarded
    question: How often can one person earn this reward?
    why: Anything free to do will be done in bulk.
    options:
      - text: Once for each thing, up to a monthly cap
        recommended: the cost is bounded
        statement: The reward is given once for each thing, up to a monthly cap that staff set.
        scenarios:
          - Someone does it twenty times in a day | Rewards are given | They stop at the cap
      - text: Every time
        statement: The reward is given every time.
        scenarios:
          - Someone does it twenty times in a day | Rewards are given | They get twenty
    fires: [Reward customers with points for writing reviews]
    quiet: [Credit the author for the review]

  - id: disclosed
    impact: high
    when: [review]
    gap: It doesn't say how rewarded reviews are treated.
    subject: How rewarded reviews are treated
    question: Does a rewarded review earn the same whatever it says, and is it marked as rewarded?
    why: Undisclosed rewards are unlawful in many countries.
    options:
      - text: Yes, once published, and it is marked
        recommended: ratings stay credible
        statement: Every published review earns the same reward and is marked as rewarded.
        scenarios:
          - A customer writes a one-star review | It is published | They get the reward
      - text: Only reviews of verified purchases earn it, also marked
        statement: Only published reviews of verified purchases earn the reward, and they are marked as rewarded.
        scenarios:
          - A customer writes a one-star review | It is published | They get it if they bought the item
    fires: [Reward customers with points for writing reviews]
    quiet: [Credit the author for the review]
