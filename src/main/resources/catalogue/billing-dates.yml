topic: Billing dates and proration
for: feature
in: [brief, app]
when:
  - billing|payment|renewal|charge date|day & change|pick|choose|select|move|set|align
  - prorat*|pro-rata & charge|bill*|upgrade|plan|subscri*|refund
unless: [salary|leave|holiday]
concerns:
  - id: gap
    impact: high
    when: [date|day]
    gap: It doesn't say how the days up to a new billing date are charged.
    subject: How the days up to a new billing date are charged
    question: When the billing date moves, how are the days in between charged?
    why: Moving it later each month would be free service.
    options:
      - text: By the day, on the next bill
        recommended: nobody gains or loses
        statement: The days gained or lost by moving a billing date are charged or credited on the next bill.
        scenarios:
          - The date moves ten days later | The change is confirmed | Ten days are added to the next bill
      - text: They are free, and it can be moved once a year
        statement: The days gained by moving a billing date are free, and it can be moved once a year.
        scenarios:
          - The date moves ten days later | The change is confirmed | Nothing extra is charged
    fires: [Let customers pick their billing date]
    quiet: [Prorate holiday allowance under the leave plan]

  - id: month-end
    impact: high
    when: [date|day]
    gap: It doesn't say which billing dates can be chosen.
    subject: Which billing dates can be chosen
    question: Can people pick the 29th to the 31st, which some months lack?
    why: Those dates need a rule for February.
    options:
      - text: Yes, using the last day in shorter months
        recommended: it suits month-end pay
        statement: A billing date that a month lacks falls on its last day.
        scenarios:
          - A customer wants the 31st | They choose a date | It is accepted
      - text: No, only the 1st to the 28th
        statement: Billing dates run from the 1st to the 28th.
        scenarios:
          - A customer wants the 31st | They choose a date | It is not offered
    fires: [Let customers pick their billing date]
    quiet: [Prorate holiday allowance under the leave plan]

  - id: collected
    impact: high
    when: [prorat*|pro-rata]
    answered: [immediately|next invoice|bill]
    gap: It doesn't say when a prorated amount is collected.
    subject: When a prorated amount is collected
    question: Is the prorated amount charged straight away, or added to the next bill?
    why: Someone could upgrade and cancel before paying.
    options:
      - text: Straight away; the renewal date stays
        recommended: nothing is given unpaid
        statement: A prorated amount is charged at once and the renewal date stays.
        scenarios:
          - Half of the period is left | A customer upgrades | Half the difference is charged now
      - text: On the next bill; the renewal date stays
        statement: A prorated amount is added to the next bill and the renewal date stays.
        scenarios:
          - Half of the period is left | A customer upgrades | It appears on the next bill
    fires: [Prorate charges on an upgrade]
    quiet: [Prorate holiday allowance under the leave plan]

  - id: down
    impact: high
    when: [prorat*|pro-rata]
    answered: [downgrade]
    gap: It doesn't say whether downgrades are prorated.
    subject: Whether downgrades are prorated
    question: Does moving to something cheaper give money back for the rest of the period?
    why: It means refunds or a credit balance.
    options:
      - text: No, it starts at the next renewal
        recommended: no refunds are needed
        statement: A downgrade starts at the next renewal, with nothing given back.
        scenarios:
          - Half of the period is left | A customer downgrades | Nothing is given back
      - text: Yes, as credit on the next bill
        statement: A downgrade starts at once and the difference is credited to the next bill.
        scenarios:
          - Half of the period is left | A customer downgrades | Half the difference is credited
    fires: [Prorate charges on an upgrade]
    quiet: [Prorate holiday allowance under the leave plan]
