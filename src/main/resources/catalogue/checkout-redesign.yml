topic: Shortening the checkout
for: feature
in: [brief, app]
when:
  - one-page|single-page|one-step|express|faster|simpler checkout
  - simplify|shorten|redesign|streamline ... checkout
  - buy-now|buy-it-now button
concerns:
  - id: dropped
    impact: high
    gap: It doesn't say what a shorter checkout leaves out.
    subject: What a shorter checkout leaves out
    question: Does the shorter checkout still offer everything, such as codes, delivery choices and a last review?
    why: Each thing dropped is one that some customers use.
    options:
      - text: Yes, with the rarer things folded away
        recommended: nobody loses anything
        statement: The shorter checkout offers every existing choice, with rare ones folded away.
        scenarios:
          - A shopper has a discount code | They use the shorter checkout | They unfold the field
      - text: No, those need the full checkout
        statement: The shorter checkout uses defaults, and other choices need the full one.
        scenarios:
          - A shopper has a discount code | They use the shorter checkout | They switch to the full checkout
    fires: [Move to a one-page checkout]
    quiet: [Check out the branch]

  - id: cart
    impact: high
    when: [buy-now|buy-it-now]
    gap: It doesn't say what buying now does with the cart.
    subject: What buying now does with the cart
    question: Does it buy only that item, or what is already in the cart too?
    why: People could pay for things they were only considering.
    options:
      - text: Only that item; the cart is kept
        recommended: there are no surprises
        statement: Buying now buys only that item and leaves the cart as it is.
        scenarios:
          - The cart holds another item | The shopper buys now | One item is bought
      - text: The cart too
        statement: Buying now adds the item to the cart and goes to checkout.
        scenarios:
          - The cart holds another item | The shopper buys now | Both are at checkout
    fires: [Add a buy now button]
    quiet: [Check out the branch]

  - id: rollout
    impact: high
    unless: [button]
    gap: It doesn't say how a new checkout is introduced.
    subject: How a new checkout is introduced
    question: Does everyone get the new checkout at once, or a share of shoppers first?
    why: A fault here stops all sales.
    options:
      - text: A share first, compared with the old one
        recommended: a drop in sales is caught early
        statement: The new checkout goes to a share of shoppers first and is compared with the old one.
        scenarios:
          - The new checkout is ready | It is released | Some shoppers get it
      - text: Everyone at once
        statement: The new checkout replaces the old one for everyone.
        scenarios:
          - The new checkout is ready | It is released | All shoppers get it
    fires: [Move to a one-page checkout]
    quiet: [Check out the branch]
