topic: Referral rewards
for: feature
in: [brief, app]
when:
  - referral program|programme|scheme|bonus|reward|link|code|credit|system
  - refer-a-friend
  - refer ... friend
  - invite ... friend & credit|reward|earn|bonus|discount|free
  - friend ... invite|refer & credit|reward|earn|bonus|discount|free
unless: [patient|doctor|specialist|candidate|employee]
concerns:
  - id: earned
    impact: high
    answered: [first ... purchase|order|payment|booking]
    gap: It doesn't say when a referral earns its reward.
    subject: When a referral earns its reward
    question: What must the new person do before the referral reward is given?
    why: Rewarding a bare sign-up invites fake accounts.
    options:
      - text: Make a first payment that isn't refunded
        recommended: you only pay for real customers
        statement: A referral reward is given once the new customer's first payment is past its refund period.
        scenarios:
          - A friend signs up through a referral | They have not bought anything | No reward is given yet
      - text: Sign up and confirm their email
        statement: A referral reward is given once the new person has confirmed their email address.
        scenarios:
          - A friend signs up through a referral | They have not bought anything | The reward is given
    fires: [Add a referral program]
    quiet: [Send a referral to a specialist]

  - id: self
    impact: high
    gap: It doesn't say what stops people referring themselves.
    subject: What stops people referring themselves
    question: What stops people from referring themselves or someone who is already a customer?
    why: It is the commonest abuse of referrals.
    options:
      - text: No reward if the card, phone or address is already known
        recommended: it stops casual abuse unattended
        statement: No referral reward is given when the new account's card, phone or address is already known.
        scenarios:
          - A customer opens a second account with the same card | They use their own referral | No reward is given
      - text: Staff approve each reward
        statement: Staff approve each referral reward.
        scenarios:
          - A customer opens a second account with the same card | They use their own referral | The reward waits for staff
    fires: [Add a referral program]
    quiet: [Send a referral to a specialist]

  - id: cap
    impact: high
    answered: [up-to|limit|cap|maximum]
    gap: It doesn't say how many referral rewards one person can earn.
    subject: How many referral rewards one person can earn
    question: Is there a limit to how many referral rewards one person can earn?
    why: A code posted on a coupon site can earn thousands.
    options:
      - text: 10 a year
        recommended: the cost is bounded
        statement: One person can earn at most 10 referral rewards a year.
        scenarios:
          - Someone has earned 10 rewards this year | Another friend qualifies | They earn nothing more
      - text: No limit
        statement: One person can earn any number of referral rewards.
        scenarios:
          - Someone has earned 10 rewards this year | Another friend qualifies | They earn another
    fires: [Add a referral program]
    quiet: [Send a referral to a specialist]
