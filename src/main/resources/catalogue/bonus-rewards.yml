topic: Bonus points and free items
for: feature
in: [brief, app]
when:
  - double|triple|bonus|extra|2x =points
  - free ... after <number> purchase|visit|order|stamp|booking|ride
  - every <number>|tenth|10th|fifth|5th ... free
  - stamp-card|punch-card
concerns:
  - id: counts
    impact: high
    point: loyalty-points.worth
    when: [free|stamp-card|punch-card]
    gap: It doesn't say what counts towards a free item.
    subject: What counts towards a free item
    question: What counts as one purchase towards the reward?
    why: People will split an order to get there sooner.
    options:
      - text: Each qualifying item
        recommended: splitting an order gains nothing
        statement: Each qualifying item counts once towards the reward.
        scenarios:
          - Someone buys three items in one go | Their progress is updated | They gain three
      - text: Each order, at most one a day
        statement: Each order counts once towards the reward, at most once a day.
        scenarios:
          - Someone buys three items in one go | Their progress is updated | They gain one
    fires: [Give a free coffee after 10 purchases]
    quiet: [Show the points on the chart]

  - id: claimed
    impact: high
    when: [free|stamp-card|punch-card]
    gap: It doesn't say how a free item is claimed.
    subject: How a free item is claimed
    question: Is the reward applied to the next purchase automatically, or kept until they choose to use it?
    why: People like to save it for something dearer.
    options:
      - text: Kept until they choose to use it
        recommended: it feels like a gift
        statement: An earned reward is kept until the customer chooses to use it.
        scenarios:
          - A reward is earned | The customer next buys | They are offered it
      - text: Applied automatically
        statement: An earned reward is applied to the next qualifying purchase.
        scenarios:
          - A reward is earned | The customer next buys | It is applied
    fires: [Give a free coffee after 10 purchases]
    quiet: [Show the points on the chart]

  - id: stack
    impact: high
    when: [=points]
    gap: It doesn't say whether point bonuses combine.
    subject: Whether point bonuses combine
    question: If another bonus applies at the same time, do they multiply?
    why: Two doublings make four times the cost.
    options:
      - text: No, only the best applies
        recommended: the cost is bounded
        statement: Only the best point bonus applies to a purchase.
        scenarios:
          - Two bonuses apply | Points are awarded | The larger bonus applies
      - text: "Yes"
        statement: Point bonuses that apply together multiply.
        scenarios:
          - Two bonuses apply | Points are awarded | Both apply
    fires: [Give double points on birthdays]
    quiet: [Show the points on the chart]

  - id: birthday
    impact: high
    when: [birthday]
    gap: It doesn't say how a birthday reward is protected.
    subject: How a birthday reward is protected
    question: Can people change their birthday to get the reward again?
    why: Any day can be a birthday.
    options:
      - text: No, it is given once in 12 months
        recommended: honest corrections still work
        statement: A birthday reward is given at most once in 12 months.
        scenarios:
          - Someone had the reward in March | They change their birthday to June | No reward is given
      - text: Only staff can change a birthday
        statement: A saved birthday can be changed only by staff.
        scenarios:
          - Someone had the reward in March | They change their birthday to June | They are pointed to support
    fires: [Give double points on birthdays]
    quiet: [Show the points on the chart]
