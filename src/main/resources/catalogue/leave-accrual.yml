topic: Earning leave
for: feature
in: [brief]
process: true
when:
  - accrue|accrual & pto|leave|vacation|holiday|time-off
  - carry-over|roll-over|carryover & pto|vacation|time-off|unused-leave
  - pto|vacation|time-off balance
  - remaining|unused vacation|leave|pto|holiday
concerns:
  - id: part
    impact: high
    answered: [pro-rata|prorat*]
    gap: It doesn't say how leave is earned by joiners and part-timers.
    subject: How leave is earned by joiners and part-timers
    question: Do part-timers and people who join mid-period earn leave in proportion?
    why: It is where balances are most often disputed.
    options:
      - text: Yes, by their hours and days employed
        recommended: it is fair, and often the law
        statement: Leave is earned in proportion to contracted hours and days employed.
        scenarios:
          - Someone works half time | Leave is credited | They earn half
      - text: No, everyone gets the full amount
        statement: Everyone employed on the crediting day earns the full amount.
        scenarios:
          - Someone works half time | Leave is credited | They earn the full amount
    fires: [Accrue PTO monthly]
    quiet: [Accrue interest daily]

  - id: year-end
    point: leave.carry-over
    impact: high
    answered: [<number> day, expire]
    gap: It doesn't say what happens to unused leave.
    subject: What happens to unused leave
    question: What happens to unused leave at the end of the year?
    why: Unlimited carry-over is a growing debt.
    options:
      - text: Up to 5 days carry over
        recommended: people keep a little and still take leave
        statement: Up to 5 days of unused leave carry over, and the rest lapse.
        scenarios:
          - Someone has 8 days left | The year ends | They keep 5
      - text: It all carries over
        statement: All unused leave carries over.
        scenarios:
          - Someone has 8 days left | The year ends | They keep 8
      - text: It lapses
        statement: Unused leave lapses at the end of the year.
        scenarios:
          - Someone has 8 days left | The year ends | They keep none
    fires: [Accrue PTO monthly]
    quiet: [Accrue interest daily]

  - id: ahead
    point: leave.allowance
    impact: high
    answered: [negative|advance]
    gap: It doesn't say whether leave can be booked before it is earned.
    subject: Whether leave can be booked before it is earned
    question: Can people book leave that they will only have earned by then?
    why: Summer holidays are booked in winter.
    options:
      - text: Yes, up to what they will have by then
        recommended: people can plan ahead
        statement: Leave can be booked up to the balance expected on its date.
        scenarios:
          - Someone has 2 days and will have 10 by July | They ask for 8 in July | It can be requested
      - text: No, only what they have today
        statement: Leave can be booked only up to today's balance.
        scenarios:
          - Someone has 2 days and will have 10 by July | They ask for 8 in July | It is refused
    fires: [Accrue PTO monthly]
    quiet: [Accrue interest daily]
