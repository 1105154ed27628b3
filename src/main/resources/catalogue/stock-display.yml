topic: Showing what is in stock
for: feature
in: [brief, app]
when:
  - only ... left & stock|product|item|show|room|seat|ticket
  - show|display|see|check ... stock|inventory level|availability|status|count & product|shopper|customer
  - hide|show|display|grey|gray|mark ... out-of-stock|sold-out
  - low-stock|sold-out|out-of-stock badge|label|=products|=items
  - in-stock at|in ... store
  - store availability
  - how many ... left & stock|item|product
unless: [notify|alert|email]
concerns:
  - id: variants
    impact: high
    unless: [room|seat|ticket]
    gap: It doesn't say when a product counts as sold out.
    subject: When a product counts as sold out
    question: If only some sizes or colours have run out, how does the product appear?
    why: Stock is counted per variant but lists show products.
    options:
      - text: As available, with those variants greyed out
        recommended: shoppers see what else there is
        statement: A product is available while any variant is, and sold-out variants are greyed out.
        scenarios:
          - Only the small has run out | A shopper sees the product | The small is greyed out
      - text: As available, with those variants hidden
        statement: A product is available while any variant is, and sold-out variants are hidden.
        scenarios:
          - Only the small has run out | A shopper sees the product | The small is not listed
    fires: [Hide sold-out products from the shop]
    quiet: [Count the stock in the warehouse]

  - id: figure
    impact: high
    unless: [hide|sold-out|out-of-stock]
    gap: It doesn't say whether shoppers see the exact stock.
    subject: Whether shoppers see the exact stock
    question: Do shoppers see the exact number left, or only that it is low?
    why: An exact figure has to be right, and competitors can read it.
    options:
      - text: The exact number, once it is 5 or fewer
        recommended: it is honest and reveals little
        statement: The number left is shown once it is 5 or fewer.
        scenarios:
          - 3 are left | A shopper looks | They see that 3 are left
      - text: Only "in stock" or "low stock"
        statement: Stock is shown only as in stock, low or sold out.
        scenarios:
          - 3 are left | A shopper looks | They see that stock is low
    fires: [Show only 3 left on the product page]
    quiet: [Count the stock in the warehouse]

  - id: links
    impact: high
    when: [hide|sold-out|out-of-stock]
    gap: It doesn't say what a link to a sold-out product shows.
    subject: What a link to a sold-out product shows
    question: What does someone see who follows an old link to a sold-out product?
    why: Search engines and adverts keep sending people there.
    options:
      - text: Its page, marked sold out
        recommended: links and search ranking survive
        statement: A sold-out product's page stays reachable and says that it is sold out.
        scenarios:
          - A product is sold out | Someone opens its link | They see it marked sold out
      - text: Its category instead
        statement: A link to a sold-out product leads to its category.
        scenarios:
          - A product is sold out | Someone opens its link | They see the category
    fires: [Hide sold-out products from the shop]
    quiet: [Count the stock in the warehouse]
