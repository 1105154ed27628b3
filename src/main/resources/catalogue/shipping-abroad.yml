topic: Selling abroad
for: feature
in: [brief, app]
when:
  - international|worldwide|overseas|cross-border shipping|delivery|=orders
  - ship|deliver|sell ... internationally|abroad|overseas|worldwide
  - ship|deliver to ... countries|canada|europe|eu|uk|australia
  - customs|import duty|fee
concerns:
  - id: duties
    impact: high
    answered: [duty|duties ... checkout|included|delivery]
    gap: It doesn't say who pays import duties.
    subject: Who pays import duties
    question: Are import duties and taxes collected at checkout, or paid by the customer on delivery?
    why: A surprise bill at the door gets parcels refused.
    options:
      - text: On delivery, with a warning at checkout
        recommended: it needs no customs calculation
        statement: Import duties are paid by the customer on delivery, and checkout says so.
        scenarios:
          - An order attracts import duty | The customer checks out | A warning about duties is shown
      - text: Collected at checkout
        statement: Import duties and taxes are calculated and collected at checkout.
        scenarios:
          - An order attracts import duty | The customer checks out | The total includes the duty
    fires: [Start shipping internationally]
    quiet: [Translate the site for international visitors]

  - id: restricted
    impact: high
    gap: It doesn't say which goods can go to which countries.
    subject: Which goods can go to which countries
    question: Can every product go to every country served, or are some barred in places?
    why: Batteries, food and cosmetics are often stopped at the border.
    options:
      - text: Staff can bar products per country
        recommended: parcels aren't seized
        statement: Staff can bar a product for a country, and checkout names any barred item.
        scenarios:
          - A cart holds a product that the destination restricts | The address is entered | The item is named and can't be ordered
      - text: Everything goes everywhere we ship
        statement: Every product can be ordered to every country served.
        scenarios:
          - A cart holds a product that the destination restricts | The address is entered | The order goes ahead
    fires: [Start shipping internationally]
    quiet: [Translate the site for international visitors]
