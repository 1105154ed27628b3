topic: Pricing pages
for: feature
in: [brief, app]
when: [pricing page|table|calculator, plan comparison, compare =plans]
unless: [test|typo]
concerns:
  - id: source
    impact: high
    point: content-source
    gap: It doesn't say where the prices shown come from.
    subject: Where the prices shown come from
    question: Are the prices read from the billing system, or typed into the page?
    why: A page that disagrees with the checkout is a false promise.
    options:
      - text: Read from billing
        recommended: they can't drift apart
        statement: The prices shown are read from the billing system.
        scenarios:
          - A price changes in billing | A visitor opens the page | The new price is shown
      - text: Typed into the page
        statement: The prices shown are edited by hand.
        scenarios:
          - A price changes in billing | A visitor opens the page | The old price shows until edited
    fires: [Add a pricing page]
    quiet: [A/B test the pricing page]

  - id: customers
    impact: high
    gap: It doesn't say what existing customers see of pricing.
    subject: What existing customers see of pricing
    question: What does a signed-in customer see, especially one on an old plan or a discount?
    why: The public price may not be theirs.
    options:
      - text: Their own plan marked, with what a change would cost them
        recommended: they can upgrade with confidence
        statement: Signed-in customers see their own plan and what a change would cost them.
        scenarios:
          - A customer is on an old plan | They open the page | Their plan is marked
      - text: The same as everyone
        statement: Everyone sees the same public prices.
        scenarios:
          - A customer is on an old plan | They open the page | They see public prices
    fires: [Add a pricing page]
    quiet: [A/B test the pricing page]
