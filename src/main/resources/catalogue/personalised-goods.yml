topic: Personalised and customised items
for: feature
in: [brief, app]
when:
  - engrav*|monogram*
  - personalise|personalize|customise|customize ... item|product|gift|dish|pizza|meal|drink|shirt
  - product configurator
  - topping|modifier & menu|order|dish|pizza
  - special request|instruction & order|item|booking|dish
unless: [recommend*|feed|email|page]
concerns:
  - id: price
    impact: high
    gap: It doesn't say whether customising changes the price.
    subject: Whether customising changes the price
    question: Do the customer's choices change the price or the time it takes?
    why: Both then have to be worked out before they pay.
    options:
      - text: Yes, each choice can add to them
        recommended: costs are covered
        statement: Each customisation can add to an item's price and lead time, shown before paying.
        scenarios:
          - A customer customises an item | They add it to their order | The additions are shown
      - text: "No"
        statement: Customising changes neither price nor lead time.
        scenarios:
          - A customer customises an item | They add it to their order | Nothing changes
    fires: [Let customers personalise items with an engraving]
    quiet: [Personalise the product recommendations]

  - id: refused
    impact: high
    gap: It doesn't say what happens to a request that can't be met.
    subject: What happens to a request that can't be met
    question: What if the customer asks for something that you can't or won't make?
    why: They have already paid.
    options:
      - text: Staff contact them, and refund if it can't be settled
        recommended: nothing unwanted is made
        statement: Staff contact the customer about a request that can't be met, and refund it if unsettled.
        scenarios:
          - A paid order holds an unacceptable request | Staff come to make it | The customer is contacted
      - text: It is supplied without the request
        statement: An item is supplied without a request that can't be met, and any extra charge is refunded.
        scenarios:
          - A paid order holds an unacceptable request | Staff come to make it | It is supplied plain
    fires: [Let customers personalise items with an engraving]
    quiet: [Personalise the product recommendations]

  - id: back
    impact: high
    unless: [dish|pizza|meal|drink|topping|modifier|special]
    gap: It doesn't say whether personalised items can be returned.
    subject: Whether personalised items can be returned
    question: Can a personalised item be cancelled or returned?
    why: It can't be sold to anyone else.
    options:
      - text: Only if faulty, as stated before paying
        recommended: the loss would be total
        statement: A personalised item can be returned only if faulty, and this is stated before paying.
        scenarios:
          - A personalised item is delivered | The customer changes their mind | The return is refused
      - text: Yes, like any other
        statement: A personalised item can be returned like any other.
        scenarios:
          - A personalised item is delivered | The customer changes their mind | The return is accepted
    fires: [Let customers personalise items with an engraving]
    quiet: [Personalise the product recommendations]
