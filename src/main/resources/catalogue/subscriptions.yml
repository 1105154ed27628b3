topic: Subscriptions
process: true
when:
  - paid|premium|monthly|annual|yearly|pro ... subscription|membership|tier
  - paid|premium|pricing|subscription plan|tier
  - subscription billing|payment|fee
  - recurring payment|billing|charge|donation
  - upgrade|downgrade ... plan|subscription
  - cancel ... subscription|membership
  - free-trial
  - monthly|annual|yearly plan & member|customer|subscriber
unless:
  - newsletter|rss|feed|graphql|mqtt|topic|podcast|channel|azure|calendar
noun: subscription
concerns:
  - id: cancel
    impact: high
    unless:
      - upgrade|downgrade|trial
      - pause|freeze|skip|gift|paywall|remind*|why|survey|raise|increase|limit|only|switch|seat|fail*|renewal|reactivate
    answered: [end-of ... period|month|cycle|term|year, immediately|prorat*|pro-rata|refund]
    gap: It doesn't say when a cancellation takes effect.
    subject: Cancelling a subscription
    question: When someone cancels, when does their subscription stop?
    why: It decides whether money is owed back and when access ends.
    options:
      - text: At the end of the period they paid for
        recommended: they get what they paid for and no refund is needed
        statement: A cancelled subscription runs to the end of the paid period and is not charged again.
        scenarios:
          - A subscription is paid to the 30th | It is cancelled on the 10th | It works until the 30th and is not renewed
      - text: At once, with the unused part refunded
        statement: A cancelled subscription stops at once and the unused part is refunded.
        scenarios:
          - Half of the paid period is left | It is cancelled | It stops and half is refunded
    fires: [Offer a monthly subscription]
    quiet: [Cancel my newsletter subscription, Cancel a subscription at the end of the month]

  - id: trial-end
    impact: high
    unless: [extend|extension]
    when: [trial]
    answered: [convert|automatic*|card, trial end|expire]
    gap: It doesn't say what happens when the trial ends.
    subject: The end of a free trial
    question: What happens when the free trial ends?
    why: A surprise charge brings complaints, and a hard stop loses some customers.
    options:
      - text: Paid features stop until they choose to pay
        recommended: nobody is charged by surprise
        statement: When a trial ends, paid features stop and the person's data is kept; nothing is charged until they choose a plan.
        scenarios:
          - No plan was chosen | The trial ends | Paid features stop and nothing is charged
      - text: The card given at the start is charged
        statement: A trial needs a card, which is charged when the trial ends unless the person has cancelled.
        scenarios:
          - A trial was not cancelled | It ends | The card is charged
    fires: [Add a free trial]
    quiet: [A free trial that converts to a paid plan]

  - id: change
    impact: high
    when: [upgrade|downgrade|tier|=plans, change|switch ... plan]
    answered: [prorat*|pro-rata, next ... cycle|period|renewal]
    gap: It doesn't say how a change of plan is charged.
    subject: Changing plan
    question: When someone changes plan partway through a period, when does the new price apply?
    why: It decides what they are charged that day.
    options:
      - text: Upgrades at once, downgrades at the next renewal
        recommended: people get more straight away and no refunds are needed
        statement: An upgrade starts at once and the difference is charged for the rest of the period; a downgrade starts at the next renewal.
        scenarios:
          - Half of the period is left | <A user> upgrades | Half of the price difference is charged
      - text: Always at the next renewal
        statement: Every change of plan starts at the next renewal.
        scenarios:
          - Half of the period is left | <A user> upgrades | Nothing changes until the renewal
    fires: [Let customers upgrade their plan]
    quiet: [Upgrade a plan with prorated billing]

  - id: renewal-failure
    impact: high
    point: payment-failure
    unless:
      - cancel|upgrade|downgrade|trial
      - pause|freeze|skip|gift|paywall|remind*|why|survey|raise|increase|limit|only|switch|seat|reactivate
    answered: [grace|dunning|declin*|fail*|retry]
    gap: It doesn't say what happens when a renewal payment fails.
    subject: Failed renewals
    question: What happens when a renewal payment fails?
    why: Cards expire all the time, and most of those people mean to keep paying.
    options:
      - text: They are told and get 7 days to fix it
        recommended: an expired card doesn't cost you a customer
        statement: After a failed renewal, the person is told and the subscription continues for 7 days, then pauses until it is paid.
        section: error_cases
        scenarios:
          - A renewal failed 8 days ago and is unpaid | The subscription is checked | It is paused
      - text: The subscription pauses at once
        statement: A subscription pauses as soon as a renewal payment fails.
        section: error_cases
        scenarios:
          - A renewal is due | The payment fails | The subscription pauses and the person is told
    fires: [Offer a monthly subscription]
    quiet: [Monthly subscriptions with a grace period]
