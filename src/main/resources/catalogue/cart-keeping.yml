topic: Keeping a cart
for: feature
in: [brief, app]
when:
  - persist|sync|save|keep|remember|merge|share ... cart|basket
  - cart|basket ... across device
  - persistent cart|basket
  - reserve|hold ... in ... cart|basket
unless: [for-later]
concerns:
  - id: merge
    impact: high
    unless: [share|reserve|hold]
    gap: It doesn't say what happens to two carts on signing in.
    subject: What happens to two carts on signing in
    question: When someone signs in and has one cart on this device and another in their account, what do they get?
    why: Either can hold things they want.
    options:
      - text: Both, merged without doubling
        recommended: nothing is lost
        statement: On signing in, the two carts are merged without doubling items.
        scenarios:
          - Two carts hold different items | The shopper signs in | All items are there once
      - text: The one on this device
        statement: On signing in, this device's cart replaces the account's.
        scenarios:
          - Two carts hold different items | The shopper signs in | Only this device's items remain
    fires: [Keep the cart across devices]
    quiet: [Save an item in the cart for later]

  - id: reserved
    impact: high
    gap: It doesn't say whether a cart reserves stock.
    subject: Whether a cart reserves stock
    question: Does being in a cart keep an item from other shoppers?
    why: Abandoned carts would make things look sold out.
    options:
      - text: Only for 15 minutes once checkout starts
        recommended: stock isn't tied up
        statement: Stock is reserved for 15 minutes from the start of checkout.
        scenarios:
          - The last unit is in a cart | Another shopper wants it | They can buy it unless checkout has started
      - text: Yes, for 15 minutes from adding it
        statement: Stock is reserved for 15 minutes from being added to a cart.
        scenarios:
          - The last unit is in a cart | Another shopper wants it | They must wait
    fires: [Keep the cart across devices]
    quiet: [Save an item in the cart for later]
