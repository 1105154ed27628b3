topic: Product variants
for: feature
in: [brief, app]
when:
  - product|item variant|variation
  - variant|variation & size|colour|color|sku
  - size|colour|color swatch|selector|picker & product|shopper
  - choose|select|pick ... size and|or colour|color & product|shopper|customer
concerns:
  - id: own
    impact: high
    gap: It doesn't say what each variant has of its own.
    subject: What each variant has of its own
    question: Does each variant have its own price, stock and photos?
    why: It decides how much must be entered for every combination.
    options:
      - text: Own stock, with price and photos optional
        recommended: nothing is oversold and little is typed twice
        statement: Each variant has its own stock, and may have its own price and photos.
        scenarios:
          - A shirt comes in three sizes | The large sells out | Only the large is unavailable
      - text: They all share the product's
        statement: All variants share their product's price, stock and photos.
        scenarios:
          - A shirt comes in three sizes | The large sells out | No size is shown as sold out on its own
    fires: [Support product variants]
    quiet: [Add a dark variant of the logo]

  - id: listed
    impact: high
    gap: It doesn't say how variants appear in lists.
    subject: How variants appear in lists
    question: In lists and search results, is a product shown once, or once for each colour?
    why: It changes filters, links and how full the shop looks.
    options:
      - text: Once, with the choice made on its page
        recommended: lists stay short
        statement: A product with variants is listed once.
        scenarios:
          - A shirt comes in four colours | A shopper browses shirts | They see one shirt
      - text: Once for each colour
        statement: A product is listed once for each colour.
        scenarios:
          - A shirt comes in four colours | A shopper browses shirts | They see four shirts
    fires: [Support product variants]
    quiet: [Add a dark variant of the logo]
