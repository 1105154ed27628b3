topic: Add-ons to a plan
for: feature
in: [brief, app]
when:
  - add-on|addon & buy|purchase|plan|subscription|billing|paid
  - buy|purchase ... extra|more|additional storage|capacity|minutes|messages|quota
unless: [booking|reservation|browser|cart|checkout|room]
concerns:
  - id: billed
    impact: high
    gap: It doesn't say how an add-on is billed.
    subject: How an add-on is billed
    question: Is an add-on billed with the plan from then on, or bought once?
    why: It decides what is charged today and at renewal.
    options:
      - text: With the plan, with the current period charged by the day
        recommended: there is one bill
        statement: An add-on renews with the plan, and the current period is charged by the day.
        scenarios:
          - Half of the period is left | An add-on is bought | Half its price is charged
      - text: Bought once
        statement: An add-on is bought once and does not renew.
        scenarios:
          - Half of the period is left | An add-on is bought | Its full price is charged once
    fires: [Admins can buy add-ons like extra storage]
    quiet: [Install a browser add-on for the plan]

  - id: dropped
    impact: high
    gap: It doesn't say what happens when an add-on in use is dropped.
    subject: What happens when an add-on in use is dropped
    question: What happens when someone drops an add-on that they are still using?
    why: They would be over their plan's limit.
    options:
      - text: It runs to the period's end; then nothing is lost but no more can be added
        recommended: nobody loses work
        statement: A cancelled add-on runs to the end of the period, after which what exceeds the plan is kept but can't grow.
        scenarios:
          - An add-on is in use | It is cancelled | It runs to the period's end
      - text: They must get under the limit first
        statement: An add-on can be cancelled only once it is no longer needed.
        scenarios:
          - An add-on is in use | It is cancelled | It is refused
    fires: [Admins can buy add-ons like extra storage]
    quiet: [Install a browser add-on for the plan]
