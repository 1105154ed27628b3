topic: Extras on a booking
for: feature
in: [brief, app]
when:
  - early check-in
  - late checkout|check-out
  - add-on|extras|upgrade & booking|reservation|room|guest|appointment|flight|stay
  - add ... breakfast|baggage|luggage|insurance|parking & booking|reservation|trip|checkout|stay
concerns:
  - id: sure
    impact: high
    gap: It doesn't say whether an extra is guaranteed.
    subject: Whether an extra is guaranteed
    question: Is the extra confirmed at once, or a request that staff accept if they can?
    why: It may depend on other bookings.
    options:
      - text: At once where availability is known, otherwise by staff
        recommended: nothing is promised blindly
        statement: An extra is confirmed at once where its availability is known, and otherwise once staff accept.
        scenarios:
          - A customer asks for an extra | They finish asking | They see whether it is confirmed
      - text: Always a request to staff
        statement: Every extra is a request that staff accept or decline.
        scenarios:
          - A customer asks for an extra | They finish asking | It waits for staff
    fires: [Guests can request early check-in]
    quiet: [Add extras to the report]

  - id: paid
    impact: high
    point: charge-time
    answered: [free]
    gap: It doesn't say when an extra is paid for.
    subject: When an extra is paid for
    question: If the extra has a price, when is it paid?
    why: It may be added after the booking was paid.
    options:
      - text: When it is confirmed, and refunded with the booking
        recommended: nothing is left to collect
        statement: An extra is charged when confirmed and refunded on the booking's terms.
        scenarios:
          - A booking is paid | An extra is confirmed | It is charged
      - text: On the day
        statement: An extra is paid for on the day.
        scenarios:
          - A booking is paid | An extra is confirmed | Nothing is charged yet
    fires: [Guests can request early check-in]
    quiet: [Add extras to the report]
