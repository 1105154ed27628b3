topic: Something new on a product's page
for: feature
in: [brief]
when:
  - add|show|display|include|list ... ... to|on ... product|listing|item page|card|detail
  - add|show|display ... ... to|on ... pdp
  - product video|specification|spec|badge|label
  - allergen|ingredient|nutrition* & menu|product|dish|show
  - 360 view|photo|image
  - bestseller|best-seller|new-arrival badge|label
  - add|show|display ... ... to|on|for each|every|all product
unless:
  - delivery|shipping|stock|left|review|rating|seo|meta|button|link|recommend*|related|similar|size|viewed|bought|price|question|countdown|wishlist|share|people|viewing
  - fee|discount|tax
concerns:
  - id: missing
    impact: high
    point: existing-items
    unless: [badge|label|allergen]
    gap: It doesn't say what products without the new content show.
    subject: What products without the new content show
    question: What is shown for the products that don't have this yet?
    why: Most of the range will lack it on the first day.
    options:
      - text: Nothing; that part is left out
        recommended: there are no empty boxes
        statement: A product without the new content shows no sign of it.
        scenarios:
          - A product has none | A shopper opens it | That part is left out
      - text: A note that it isn't available
        statement: A product without the new content says that it is not available.
        scenarios:
          - A product has none | A shopper opens it | A note is shown
    fires: [Add videos to the product page]
    quiet: [Add a button to the product page]

  - id: variant
    impact: high
    unless: [listing|menu|dish|badge|label]
    gap: It doesn't say whether new content is per variant.
    subject: Whether new content is per variant
    question: Is it the same for every size and colour of a product, or can each have its own?
    why: Per variant multiplies what has to be entered.
    options:
      - text: One for the whole product
        recommended: there is less to keep up
        statement: The new content is set once for a product.
        scenarios:
          - A product has two variants | A shopper switches between them | It stays the same
      - text: Each variant can have its own
        statement: Each variant can have its own content, and otherwise shows the product's.
        scenarios:
          - A product has two variants | A shopper switches between them | It changes with the variant
    fires: [Add videos to the product page]
    quiet: [Add a button to the product page]

  - id: badge
    impact: high
    when: [badge|label]
    gap: It doesn't say how a product earns a badge.
    subject: How a product earns a badge
    question: Is the badge put on by staff, or earned and lost by a rule?
    why: Badges set by hand are never taken off.
    options:
      - text: By a rule, checked daily
        recommended: it stays true
        statement: A product's badge is given and removed by a rule, checked daily.
        scenarios:
          - A product no longer deserves its badge | A shopper sees it | The badge is gone
      - text: By staff
        statement: Staff put badges on products and take them off.
        scenarios:
          - A product no longer deserves its badge | A shopper sees it | It stays until staff remove it
    fires: [Show a bestseller badge]
    quiet: [Add a button to the product page]

  - id: unknown
    impact: high
    when: [allergen]
    gap: It doesn't say what missing allergen details mean.
    subject: What missing allergen details mean
    question: How does an item appear when its allergens haven't been entered?
    why: A blank reads as safe.
    options:
      - text: Marked as unknown, and never as free of anything
        recommended: nobody is misled
        statement: An item without allergen details is marked unknown and never listed as allergen-free.
        scenarios:
          - An item has no allergen details | A customer with an allergy looks | It is marked unknown
      - text: It can't be sold until they are
        statement: An item can't be sold until its allergens are entered.
        scenarios:
          - An item has no allergen details | A customer with an allergy looks | It is not on sale
    fires: [Show allergens on the menu]
    quiet: [Add a button to the product page]
