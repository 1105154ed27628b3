topic: Prices shown for comparison
for: feature
in: [brief, app]
when:
  - strikethrough|strike-through|crossed-out|compare-at|was-now ... price|pricing
  - original|previous|old price & show|display
  - show|display ... savings|amount-saved|discount-percentage
  - unit price & per|show|display
  - price per kg|litre|liter|unit|100g
unless: [invoice|purchase-order]
concerns:
  - id: was
    impact: high
    unless: [unit|per]
    gap: It doesn't say which earlier price is shown.
    subject: Which earlier price is shown
    question: Which earlier price is shown as the comparison?
    why: In the EU it must be the lowest of the last 30 days.
    options:
      - text: The lowest price of the last 30 days
        recommended: it is lawful and honest
        statement: A reduction is compared with the lowest price of the previous 30 days.
        scenarios:
          - A price was raised last week and then cut | The reduction is shown | It is compared with the price before the rise
      - text: One that staff enter
        statement: A reduction is compared with a price that staff enter.
        scenarios:
          - A price was raised last week and then cut | The reduction is shown | Staff's figure is shown
    fires: [Show a strikethrough original price]
    quiet: [Show the unit price on the invoice]

  - id: variants
    impact: high
    unless: [unit|per]
    gap: It doesn't say how a reduction shows when variants differ.
    subject: How a reduction shows when variants differ
    question: What does a list show when only some sizes or colours are reduced?
    why: Shoppers feel tricked when their size costs more.
    options:
      - text: "\"From\" the lowest price"
        recommended: it is true and draws attention
        statement: A product with differently priced variants is listed from its lowest price.
        scenarios:
          - Only one size is reduced | The product is listed | A from price is shown
      - text: The normal price
        statement: A product is listed as reduced only when all its variants are.
        scenarios:
          - Only one size is reduced | The product is listed | The normal price is shown
    fires: [Show a strikethrough original price]
    quiet: [Show the unit price on the invoice]

  - id: unit
    impact: high
    when: [unit|per]
    gap: It doesn't say which price a unit price follows.
    subject: Which price a unit price follows
    question: Does the unit price follow offers and multi-buys, or always use the normal price?
    why: Shoppers use it to find what is cheapest.
    options:
      - text: It follows offers
        recommended: comparisons are true
        statement: The unit price follows the current offer price.
        scenarios:
          - A product is on offer | Its unit price is shown | It reflects the offer
      - text: Always the normal price
        statement: The unit price uses the normal price.
        scenarios:
          - A product is on offer | Its unit price is shown | It ignores the offer
    fires: [Show the unit price per kg]
    quiet: [Show the unit price on the invoice]

  - id: no-size
    impact: high
    when: [unit|per]
    gap: It doesn't say what is shown without a pack size.
    subject: What is shown without a pack size
    question: What is shown for products sold by the piece, or with no weight on record?
    why: The unit price can't be worked out for them.
    options:
      - text: No unit price, and staff get a list of the gaps
        recommended: nothing wrong is shown
        statement: A product without a pack size shows no unit price, and is listed for staff.
        scenarios:
          - A product has no weight | It is listed | No unit price is shown
      - text: A price for each piece
        statement: A product without a pack size shows a price for each piece.
        scenarios:
          - A product has no weight | It is listed | A price per piece is shown
    fires: [Show the unit price per kg]
    quiet: [Show the unit price on the invoice]
