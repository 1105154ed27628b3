topic: Marketing messages
for: feature
in: [brief, app]
when:
  - marketing|promotional|win-back|winback|re-engagement|reengagement|drip|nurture email|campaign|sms|text|message|push|sequence|notification
  - email|sms|push campaign
  - welcome|onboarding series|sequence
  - onboarding =emails
  - email|message|nudge|push ... inactive|lapsed|dormant|churned user|customer|subscriber|member
  - email|message|nudge ... who have not ... order|logged|bought|visited|purchased
unless: [unsubscribe|opt-out]
concerns:
  - id: consent
    impact: high
    point: opt-out
    answered: [consent|opted-in|opt-in]
    gap: It doesn't say who may be sent marketing.
    subject: Who may be sent marketing
    question: Does this go only to people who agreed to marketing on that channel?
    why: Unasked marketing is unlawful in many countries and hurts delivery.
    options:
      - text: Yes, only to those who agreed
        recommended: it is lawful everywhere
        statement: Marketing goes only to people who agreed to it on that channel.
        scenarios:
          - A customer never agreed to marketing | The message is sent out | They get nothing
      - text: To all customers who haven't opted out
        statement: Marketing goes to all customers who have not opted out.
        scenarios:
          - A customer never agreed to marketing | The message is sent out | They get it
    fires: [Send a win-back email to lapsed customers]
    quiet: [Email the invoice]

  - id: stops
    impact: high
    when: [drip|nurture|series|sequence|win-back|winback|re-engagement|reengagement|onboarding]
    gap: It doesn't say when a series of messages stops.
    subject: When a series of messages stops
    question: Do the messages stop once the person has done what they ask for?
    why: Being urged to do what you just did looks careless.
    options:
      - text: Yes, those are skipped
        recommended: every message is relevant
        statement: A message is skipped when the person has already done what it asks.
        scenarios:
          - Someone has done what the next message asks | It falls due | It is skipped
      - text: No, everyone gets them all
        statement: Everyone gets every message of a series.
        scenarios:
          - Someone has done what the next message asks | It falls due | It is sent
    fires: [Send a win-back email to lapsed customers]
    quiet: [Email the invoice]

  - id: lapsed
    impact: high
    when: [inactive|lapsed|dormant|win-back|winback|re-engagement|reengagement|have-not]
    answered: [<number> <time-unit>]
    gap: It doesn't say who counts as lapsed.
    subject: Who counts as lapsed
    question: What makes someone count as inactive, and how often can they be chased?
    why: The same people would qualify again every day.
    options:
      - text: No activity for 60 days; once for each lapse
        recommended: it doesn't become spam
        statement: Someone with no activity for 60 days is written to once for each lapse.
        scenarios:
          - Someone has been away for 90 days | They were chased a month ago | Nothing more is sent
      - text: No activity for 30 days; monthly, up to three times
        statement: Someone with no activity for 30 days is written to monthly, up to three times.
        scenarios:
          - Someone has been away for 90 days | They were chased a month ago | Another message is sent
    fires: [Send a win-back email to lapsed customers]
    quiet: [Email the invoice]

  - id: cap
    impact: high
    unless: [inactive|lapsed|dormant|win-back|winback|re-engagement|reengagement|have-not, drip|sequence|series|nurture]
    gap: It doesn't say how much marketing one person can get.
    subject: How much marketing one person can get
    question: Is there a limit to how many marketing messages one person gets, and at what hours?
    why: Overlapping campaigns drive people to unsubscribe.
    options:
      - text: One a day at most, in their daytime
        recommended: fewer people opt out
        statement: A person gets at most one marketing message a day, in their daytime.
        scenarios:
          - Someone qualifies for three campaigns today | They are sent | They get one
      - text: No limit
        statement: Marketing messages are sent as each campaign dictates.
        scenarios:
          - Someone qualifies for three campaigns today | They are sent | They get three
    fires: [Send promotional push notifications]
    quiet: [Email the invoice]
