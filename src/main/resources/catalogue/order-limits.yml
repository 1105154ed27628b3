topic: Least and most that can be bought
for: feature
in: [brief, app]
when:
  - minimum|maximum|min|max =order|spend|purchase|basket value|amount|quantity|size
  - minimum =order|spend
  - limit ... per customer|person|household|order & buy|purchase|item|ticket|product|quantity|unit
  - purchase limit
unless: [free shipping|delivery]
concerns:
  - id: measured
    impact: high
    when: [minimum|min]
    gap: It doesn't say what counts towards a minimum order.
    subject: What counts towards a minimum order
    question: Is the minimum measured before or after discounts, and does delivery count towards it?
    why: A discount can take an order back under it.
    options:
      - text: Goods only, after discounts
        recommended: it reflects what is really spent
        statement: The minimum order is measured on goods after discounts.
        scenarios:
          - An order meets the minimum only before its discount | The customer checks out | It is under the minimum
      - text: Goods only, before discounts
        statement: The minimum order is measured on goods before discounts.
        scenarios:
          - An order meets the minimum only before its discount | The customer checks out | It meets the minimum
    fires: [Set a minimum order value]
    quiet: [Limit requests per person]

  - id: under
    impact: high
    when: [minimum|min]
    gap: It doesn't say what happens below the minimum order.
    subject: What happens below the minimum order
    question: Is an order below the minimum refused, or allowed for a small-order fee?
    why: Refusing loses the sale outright.
    options:
      - text: Refused, showing how much is missing
        recommended: the rule is plain
        statement: An order below the minimum is refused, and the shortfall is shown.
        scenarios:
          - An order is below the minimum | The customer checks out | The shortfall is shown
      - text: Allowed, with a fee
        statement: An order below the minimum carries a small-order fee.
        scenarios:
          - An order is below the minimum | The customer checks out | A fee is added
    fires: [Set a minimum order value]
    quiet: [Limit requests per person]

  - id: across
    impact: high
    when: [limit|maximum|max]
    gap: It doesn't say whether a purchase limit spans orders.
    subject: Whether a purchase limit spans orders
    question: Does the limit apply to each order, or to everything one customer buys?
    why: A limit per order is beaten by ordering twice.
    options:
      - text: Across orders, by account and card
        recommended: it holds against resellers
        statement: A purchase limit counts all orders with the same account or card.
        scenarios:
          - A customer has bought the most allowed | They order again | It is refused
      - text: To each order
        statement: A purchase limit applies to each order separately.
        scenarios:
          - A customer has bought the most allowed | They order again | It is accepted
    fires: [Limit tickets to 4 per customer]
    quiet: [Limit requests per person]
