topic: Affiliate commission
for: feature
in: [brief, app]
when: [affiliate program|programme|link|commission|tracking|code|dashboard, affiliate|influencer & commission|earn]
concerns:
  - id: credit
    impact: high
    gap: It doesn't say which sales an affiliate is credited with.
    subject: Which sales an affiliate is credited with
    question: How long after a click does a sale still count, and who gets it if two affiliates sent the buyer?
    why: It decides who is owed money.
    options:
      - text: The last click within 30 days
        recommended: it is the usual rule
        statement: A sale is credited to the last affiliate clicked within 30 days.
        scenarios:
          - A buyer clicked two affiliates' links this week | They buy | The second affiliate is credited
      - text: The first click within 90 days
        statement: A sale is credited to the first affiliate clicked within 90 days.
        scenarios:
          - A buyer clicked two affiliates' links this week | They buy | The first affiliate is credited
    fires: [Launch an affiliate program]
    quiet: [List our affiliated clinics]

  - id: repeat
    impact: high
    gap: It doesn't say which payments earn commission.
    subject: Which payments earn commission
    question: Does an affiliate earn on the first purchase only, or on later ones too?
    why: Repeat commission is a lasting cost.
    options:
      - text: The first only, once it can't be refunded
        recommended: the cost is known
        statement: Commission is earned on a customer's first purchase, after its refund period.
        scenarios:
          - A referred customer has paid once | They pay again | No commission is earned
      - text: Every payment for a year
        statement: Commission is earned on every unrefunded payment in a customer's first year.
        scenarios:
          - A referred customer has paid once | They pay again | Commission is earned
    fires: [Launch an affiliate program]
    quiet: [List our affiliated clinics]
