topic: Late payment fees
for: feature
in: [brief, app]
when: [late fee|charge|penalty, late-payment fee|interest|charge, interest on overdue|late]
concerns:
  - id: grows
    impact: high
    answered: [once|per day|week|month]
    gap: It doesn't say whether a late fee grows.
    subject: Whether a late fee grows
    question: Is the late fee charged once, or does it grow for as long as the delay lasts?
    why: A growing fee needs a cap, and the law often sets one.
    options:
      - text: Once, after a few days' grace
        recommended: it is easy to explain
        statement: A late fee is charged once, after a grace period that staff set.
        scenarios:
          - Something is three months late | The fee is worked out | One fee is due
      - text: Again every period, up to a cap
        statement: A late fee is charged again every period, up to a cap that staff set.
        scenarios:
          - Something is three months late | The fee is worked out | Several fees are due
    fires: [Add a late fee to overdue invoices]
    quiet: [Warn when the bus is late]

  - id: waive
    impact: high
    gap: It doesn't say whether a late fee can be waived.
    subject: Whether a late fee can be waived
    question: Is the fee added by itself, and can staff waive it?
    why: A fee sent to a good customer in a dispute does harm.
    options:
      - text: Added by itself, and staff can waive it
        recommended: it is consistent with room for judgement
        statement: A late fee is added automatically, and staff can waive it with a reason.
        scenarios:
          - A fee falls due | Staff disagree with it | They waive it
      - text: Only added when staff confirm
        statement: A late fee is added only when staff confirm it.
        scenarios:
          - A fee falls due | Staff disagree with it | It is never added
    fires: [Add a late fee to overdue invoices]
    quiet: [Warn when the bus is late]
