topic: Renewing and coming back
for: feature
in: [brief, app]
when:
  - auto-renew|auto-renewal|autorenew*
  - renewal reminder|notice|email
  - before ... subscription|membership|plan ... renew|expire
  - renew ... membership|subscription
  - reactivate|resume|restart ... subscription|membership
  - resubscribe
unless: [certificate|domain|token|newsletter|contract]
concerns:
  - id: lapsed
    impact: high
    unless: [remind*|notice|email|notify|auto-renew|auto-renewal|auto|autorenew*]
    gap: It doesn't say when a renewed period starts.
    subject: When a renewed period starts
    question: If someone renews early or after a gap, when does the new period start?
    why: They could lose paid days or pay for days they didn't have.
    options:
      - text: When the old one ends, or today if it already has
        recommended: people pay only for days they get
        statement: A renewed period starts when the old one ends, or on the day of renewal if later.
        scenarios:
          - A membership lapsed a month ago | It is renewed | It starts today
      - text: Always from the old end date
        statement: A renewed period always starts from the old end date.
        scenarios:
          - A membership lapsed a month ago | It is renewed | It is backdated a month
    fires: [Let members renew their membership online]
    quiet: [Auto-renew the certificate]

  - id: price
    impact: high
    gap: It doesn't say which price a renewal costs.
    subject: Which price a renewal costs
    question: If the price has changed since, do they pay their old price or today's?
    why: A higher charge than last time brings disputes.
    options:
      - text: Today's, shown beforehand
        recommended: there is one price list
        statement: A renewal costs the current price, which is shown beforehand.
        scenarios:
          - The price has risen | The renewal comes | The new price is shown and charged
      - text: Their old price
        statement: A renewal costs what the customer paid before.
        scenarios:
          - The price has risen | The renewal comes | The old price is charged
    fires: [Let members renew their membership online]
    quiet: [Auto-renew the certificate]

  - id: who
    impact: high
    when: [remind*|notice|email|notify]
    answered: [annual|yearly|monthly]
    gap: It doesn't say which renewals are announced.
    subject: Which renewals are announced
    question: Is every renewal announced, or only those of longer plans?
    why: A reminder every month prompts cancellations.
    options:
      - text: Only plans longer than a month
        recommended: large charges are announced without nagging
        statement: Renewal reminders are sent for plans longer than a month.
        scenarios:
          - A monthly plan is about to renew | Reminders are sent | None is sent
      - text: Every renewal
        statement: A reminder is sent before every renewal.
        scenarios:
          - A monthly plan is about to renew | Reminders are sent | One is sent
    fires: [Send a renewal reminder]
    quiet: [Auto-renew the certificate]

  - id: off
    impact: high
    when: [auto-renew|auto-renewal|auto|autorenew*]
    gap: It doesn't say what turning off renewal does.
    subject: What turning off renewal does
    question: When automatic renewal is off, what happens on the last day?
    why: People forget that they turned it off.
    options:
      - text: It ends, after a reminder a week before
        recommended: it is what they asked for
        statement: A subscription that doesn't renew ends on its last day, after a reminder a week before.
        scenarios:
          - Automatic renewal is off | The period ends | It ends
      - text: They get 7 more days to renew
        statement: A subscription that doesn't renew keeps working for 7 days after its end.
        scenarios:
          - Automatic renewal is off | The period ends | It works for 7 more days
    fires: [Let people turn off auto-renewal]
    quiet: [Auto-renew the certificate]
