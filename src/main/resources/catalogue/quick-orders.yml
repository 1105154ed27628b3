topic: Ordering in bulk
for: feature
in: [brief, app]
when:
  - quick|bulk =order form|pad|entry
  - paste|enter|upload ... sku & order|cart|buyer
  - bulk =order|=ordering & customer|buyer|b2b|wholesale
concerns:
  - id: bad-lines
    impact: high
    point: partial-failure
    gap: It doesn't say what happens to order lines that don't match.
    subject: What happens to order lines that don't match
    question: What happens to lines with an unknown code, or more than is in stock?
    why: A long list nearly always has one.
    options:
      - text: The good lines go to the cart, and the rest are shown to fix
        recommended: one slip doesn't block the rest
        statement: Valid lines are added to the cart, and the others are shown with their problem.
        scenarios:
          - Two of 50 lines are wrong | The list is submitted | 48 are added
      - text: Nothing is added until all are right
        statement: No line is added until all are valid.
        scenarios:
          - Two of 50 lines are wrong | The list is submitted | None is added
    fires: [Let buyers paste SKUs to order]
    quiet: [Edit SKUs in bulk]

  - id: packs
    impact: high
    gap: It doesn't say what happens to quantities that aren't whole packs.
    subject: What happens to quantities that aren't whole packs
    question: What if a quantity isn't a whole pack or case?
    why: Rounding changes what they pay.
    options:
      - text: It is rounded up, and they are shown that
        recommended: the order can go ahead
        statement: A quantity is rounded up to whole packs, and the buyer is shown the change.
        scenarios:
          - A product comes in twelves | A buyer enters 10 | It becomes 12
      - text: The line is refused
        statement: A quantity that is not a whole number of packs is refused.
        scenarios:
          - A product comes in twelves | A buyer enters 10 | It is refused
    fires: [Let buyers paste SKUs to order]
    quiet: [Edit SKUs in bulk]
