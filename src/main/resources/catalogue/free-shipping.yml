topic: Free shipping
for: feature
in: [brief, app]
when:
  - free shipping|delivery|postage
  - shipping|delivery is|be|becomes free
  - ship for free
  - free express|next-day|standard|two-day shipping|delivery
concerns:
  - id: basis
    impact: high
    when: [above|over|threshold|minimum|spend|more-than|at-least|away|exceed|progress]
    answered: [before|after ... discount]
    gap: It doesn't say what counts towards free shipping.
    subject: What counts towards free shipping
    question: Is the free shipping threshold measured before or after discounts?
    why: A discount can push an order back under the threshold.
    options:
      - text: After discounts
        recommended: shipping is only given away on money actually spent
        statement: The free shipping threshold is compared with the price of the goods after discounts.
        scenarios:
          - An order reaches the threshold only before its discount | The customer checks out | Shipping is charged
      - text: Before discounts
        statement: The free shipping threshold is compared with the price of the goods before discounts.
        scenarios:
          - An order reaches the threshold only before its discount | The customer checks out | Shipping is free
    fires: [Offer free delivery on orders over 50 euros]
    quiet: [Show the delivery address on the receipt]

  - id: reach
    impact: high
    answered: [standard|domestic|worldwide|mainland]
    gap: It doesn't say which deliveries are free.
    subject: Which deliveries are free
    question: Does free shipping cover every destination and speed, or only standard domestic delivery?
    why: Express and overseas parcels can cost more than the order earns.
    options:
      - text: Only standard domestic delivery
        recommended: the cost stays predictable
        statement: Free shipping covers standard domestic delivery only.
        scenarios:
          - An order qualifies for free shipping | The customer picks express delivery | The express price is charged
      - text: Every destination and speed
        statement: Free shipping covers every destination and delivery speed.
        scenarios:
          - An order qualifies for free shipping | The customer picks express delivery | Shipping is free
    fires: [Offer free delivery on orders over 50 euros]
    quiet: [Show the delivery address on the receipt]

  - id: sellers
    impact: high
    when: [seller|vendor|merchant|marketplace]
    gap: It doesn't say how free shipping works across sellers.
    subject: How free shipping works across sellers
    question: When a cart holds goods from several sellers, does each seller's part have to qualify on its own?
    why: It decides who pays for the parcel.
    options:
      - text: Yes, and that seller bears the cost
        recommended: no seller pays for another's sale
        statement: Free shipping is judged on each seller's part of a cart, and that seller bears the cost.
        scenarios:
          - A cart qualifies only when two sellers' goods are added up | The buyer checks out | Both sellers' shipping is charged
      - text: No, the whole cart counts and the platform pays
        statement: Free shipping is judged on the whole cart, and the platform bears the cost.
        scenarios:
          - A cart qualifies only when two sellers' goods are added up | The buyer checks out | Shipping is free
    fires: [Vendors can give free shipping on large orders]
    quiet: [Show the delivery address on the receipt]

  - id: returned
    impact: high
    when: [above|over|threshold|minimum|spend|more-than|at-least|exceed]
    gap: It doesn't say what a return does to free shipping.
    subject: What a return does to free shipping
    question: If a return takes an order below the free shipping threshold, is the shipping charged after all?
    why: People add an item to qualify and then send it back.
    options:
      - text: No, it stays free
        recommended: a smaller refund than expected brings complaints
        statement: Shipping stays free when a return takes an order below the threshold.
        scenarios:
          - An order shipped free | A return takes it below the threshold | The returned item is refunded in full
      - text: Yes, it comes off the refund
        statement: When a return takes an order below the threshold, shipping is deducted from the refund.
        scenarios:
          - An order shipped free | A return takes it below the threshold | Shipping is deducted from the refund
    fires: [Offer free delivery on orders over 50 euros]
    quiet: [Show the delivery address on the receipt]
