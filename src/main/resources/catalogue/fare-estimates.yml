topic: Price estimates
for: feature
in: [brief, app]
when: [fare|price|cost estimate & ride|trip|booking|book|customer|rider|job, upfront fare|price|pricing, instant quote]
concerns:
  - id: binding
    impact: high
    gap: It doesn't say whether a price estimate is binding.
    subject: Whether a price estimate is binding
    question: Is the figure shown the price they pay, or can the final price differ?
    why: Someone bears the cost when it takes longer.
    options:
      - text: It is the price, unless they change what they asked for
        recommended: there are no surprises
        statement: The price shown beforehand is charged, unless the customer changes the request.
        scenarios:
          - It took much longer than expected | The customer is charged | They pay what was shown
      - text: It is a range, and the actual cost is charged
        statement: A range is shown beforehand, and the actual cost is charged.
        scenarios:
          - It took much longer than expected | The customer is charged | They pay the actual cost
    fires: [Show the fare estimate before booking a ride]
    quiet: [Add a cost estimate to the project plan]

  - id: includes
    impact: high
    gap: It doesn't say what a price estimate includes.
    subject: What a price estimate includes
    question: Does the figure include every fee, toll and tax?
    why: A total that grows feels like a trick.
    options:
      - text: Yes, everything but a tip
        recommended: it can be trusted
        statement: The figure includes every fee, toll and tax.
        scenarios:
          - Extra fees apply | The figure is shown | They are included
      - text: No, extras are listed as possible
        statement: The figure is the base price, with possible extras listed.
        scenarios:
          - Extra fees apply | The figure is shown | They are listed apart
    fires: [Show the fare estimate before booking a ride]
    quiet: [Add a cost estimate to the project plan]
