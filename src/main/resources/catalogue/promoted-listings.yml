topic: Paid placement
for: feature
in: [brief, app]
when:
  - promote|boost|feature|sponsor ... listing|product & pay|paid|seller|fee
  - sponsored|promoted|featured listing|product|result & seller|pay|paid|search
concerns:
  - id: price
    impact: high
    gap: It doesn't say how a promotion is paid for.
    subject: How a promotion is paid for
    question: Does a seller pay a flat fee for a period, or for each click?
    why: Paying by click needs budgets and fraud checks.
    options:
      - text: A flat fee for a period
        recommended: it is simple to bill
        statement: Promotion costs a flat fee for a period, and ends early if the item sells.
        scenarios:
          - A listing is promoted | Nobody clicks it | The fee is still due
      - text: For each click, up to a budget
        statement: Promotion is charged by the click, up to a budget.
        scenarios:
          - A listing is promoted | Nobody clicks it | Nothing is due
    fires: [Let sellers pay to promote their listings]
    quiet: [Boost a post]

  - id: slots
    impact: high
    gap: It doesn't say where promoted listings appear.
    subject: Where promoted listings appear
    question: When many listings are promoted, how many show and which?
    why: Too many bury the real results.
    options:
      - text: A few labelled slots, taking turns among those that match
        recommended: results stay trustworthy
        statement: Promoted listings that match take turns in a few labelled slots.
        scenarios:
          - 50 promoted listings match a search | The results are shown | A few are shown, labelled
      - text: All of them first, labelled
        statement: All matching promoted listings come first, labelled.
        scenarios:
          - 50 promoted listings match a search | The results are shown | All 50 come first
    fires: [Let sellers pay to promote their listings]
    quiet: [Boost a post]
