topic: Patients' insurance
for: feature
in: [brief, app]
when: [insurance card|details|eligibility|coverage|information|verification, verify|check ... insurance]
concerns:
  - id: checked
    impact: high
    answered: [verif*|eligibility]
    gap: It doesn't say whether insurance cover is verified.
    subject: Whether insurance cover is verified
    question: Is the cover checked with the insurer, or are the details only kept for staff?
    why: Lapsed cover is otherwise found when the claim is refused.
    options:
      - text: Kept for staff to check
        recommended: it needs no link to insurers
        statement: Insurance details are kept for staff to check.
        scenarios:
          - Someone gives insurance details | They are saved | Staff see them as unchecked
      - text: Checked with the insurer automatically
        statement: Insurance cover is checked with the insurer automatically.
        scenarios:
          - Someone gives insurance details | They are saved | The result is shown
    fires: [Let patients upload their insurance card]
    quiet: [Add travel insurance to a booking]

  - id: uncovered
    impact: high
    gap: It doesn't say what happens without confirmed cover.
    subject: What happens without confirmed cover
    question: Can someone still book when their cover is missing or can't be confirmed?
    why: They may end up with a bill they didn't expect.
    options:
      - text: Yes, after being told that they may have to pay
        recommended: care isn't delayed
        statement: People without confirmed cover can book after being told that they may have to pay.
        scenarios:
          - Cover is unconfirmed | The person books | They are warned and booked
      - text: Not until it is confirmed
        statement: Booking needs confirmed cover.
        scenarios:
          - Cover is unconfirmed | The person books | They must wait
    fires: [Let patients upload their insurance card]
    quiet: [Add travel insurance to a booking]
