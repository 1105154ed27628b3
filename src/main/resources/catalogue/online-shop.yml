topic: Online shop and cart
when:
  - e-commerce|ecommerce|webshop|storefront|online-shop|online-store|online-shopping|web-shop
  - shopping cart|basket|site|website|app|platform
  - to|in|from the|my|their|a cart|basket
  - to cart|basket
  - buy|purchase|sell ... product|goods|merchandise|clothes|clothing|book|item|online|gift|accessory
  - browse & product & buy|purchase|order
  - visitor|customer|shopper|people|user can buy|purchase it|them
  - site|website|store|shop ... sell
unless:
  - stock|share|crypto & trade|portfolio|invest
  - app|play store
  - ^ show|display|highlight|hide|indicate & cart|basket
  - cart|basket icon|badge|button
  - also-bought|frequently-bought
noun: product
concerns:
  - id: product-page
    for: product
    point: record-details
    impact: high
    answered: [show|display|include|with ... photo|image|description|specification]
    gap: It doesn't say what shoppers see about each product.
    subject: What a product page shows
    question: What should shoppers see about each product before they buy?
    why: Every detail shown has to be entered and kept up to date for each product.
    options:
      - text: Photos, description, price and whether it is in stock
        recommended: it is enough to decide on, and easy to keep current
        statement: Each product shows its photos, description, price and whether it is in stock.
        section: outputs
        scenarios:
          - A product is on sale | A shopper opens it | They see photos, description, price and availability
      - text: Those, plus choices such as size or colour
        statement: Each product shows photos and a description, with a price and availability for each size, colour or other choice.
        section: outputs
        scenarios:
          - One size is sold out | A shopper opens the product | Only the other sizes can be chosen
      - text: Those, plus specifications and customer reviews
        statement: Each product shows photos, description, price, availability, specifications and customer reviews.
        section: outputs
        scenarios:
          - A product has reviews | A shopper opens it | They see its specifications and reviews
    fires: [I need an online store for handmade soap]
    quiet: [Build an online store that shows photos and prices]

  - id: finding
    for: product
    point: finding-things
    impact: high
    answered: [search|filter|sort by, by category|brand|price]
    gap: It doesn't say how shoppers find a product.
    subject: How shoppers find products
    question: How should shoppers find the product they want?
    why: It decides how products must be grouped and described.
    options:
      - text: By category, or by searching and narrowing by price
        recommended: it serves both those who browse and those who know what they want
        statement: Shoppers can browse products by category, search by name and narrow the results by price.
        scenarios:
          - Products are in several categories | A shopper picks a category and a top price | Only matching products are listed
      - text: From one list, as the range is small
        statement: All products are shown in one list.
        scenarios:
          - Twenty products are on sale | A shopper opens the shop | All twenty are listed
    fires: [I want a website to sell clothes]
    quiet: [I want an online shop where people filter by brand]

  - id: guests
    point: guest-access
    impact: high
    when: [checkout|check-out|buy|purchase|sell|shop|store|e-commerce|ecommerce]
    unless:
      - marketplace|=listing|=listings|classifieds
      - gift-card|gift-voucher|digital|bundle|again|limit
      - subscription|membership
      - sold-out
    answered: [guest|registered|signed-in|logged-in|account|register]
    gap: It doesn't say whether shoppers need an account to buy.
    subject: Buying without an account
    question: Can shoppers buy without creating an account?
    why: Having to register loses sales, but without an account there is no order history to come back to.
    options:
      - text: Yes, an account is optional
        recommended: fewer people give up at checkout
        statement: Shoppers can buy without an account; those who have one can see their past orders.
        scenarios:
          - A shopper has no account | They check out | The order is placed without registering
      - text: No, they sign in first
        statement: Shoppers must sign in before they can place an order.
        scenarios:
          - A shopper is not signed in | They check out | They are asked to sign in and keep their cart
    fires: [Visitors can buy products online]
    quiet: [Registered customers can buy products]

  - id: cart-changes
    for: feature
    unless: [abandon*|shipping|remind*|upsell|cross-sell|coupon|code|tax|for-later, promotion|discount|gift|points, wishlist|wish-list]
    impact: high
    when: [cart|basket]
    answered: [sold-out|out-of-stock|sell-out|reserve|price-change]
    gap: It doesn't say what happens when a product in a cart sells out or changes price.
    subject: Changes to products in a cart
    question: What if a product sells out or changes price while it is in someone's cart?
    why: Shoppers could pay a price they didn't expect, or for something you can't send.
    options:
      - text: The cart shows the change before they pay
        recommended: abandoned carts don't tie up stock
        statement: A cart holds neither stock nor prices. Any change in price or availability is pointed out before the shopper pays.
        section: edge_cases
        scenarios:
          - A product in the cart went up in price | The shopper checks out | The new price is pointed out before payment
      - text: Stock and price are held for 30 minutes
        statement: Adding a product to the cart holds it at that price for 30 minutes.
        section: edge_cases
        scenarios:
          - The last unit was put in a cart ten minutes ago | Another shopper opens the product | It is shown as unavailable
    fires: [Add products to the cart]
    quiet: [Flag sold out products in the cart, Show the item count on the shopping basket]

  - id: cart-life
    impact: high
    unless: [abandon*|shipping|remind*|upsell|cross-sell|coupon|code|tax|for-later, promotion|discount|gift|points]
    when: [a|shopping cart|basket, add ... to ... cart|basket]
    answered: [persist*|across-devices|between-visits|for-later, keep|save|remember ... cart|basket]
    gap: It doesn't say whether a cart is still there when the shopper comes back.
    subject: How long a cart is kept
    question: Is the cart still there when a shopper leaves and comes back later?
    why: Many people fill a cart on one visit and buy on another.
    options:
      - text: Yes, for 30 days
        recommended: people can pick up where they left off
        statement: A cart is kept for 30 days after its last change, and follows a signed-in shopper between devices.
        scenarios:
          - A shopper filled a cart a week ago | They come back | The cart is as they left it
      - text: No, each visit starts empty
        statement: A cart is emptied when the shopper's visit ends.
        scenarios:
          - A shopper filled a cart yesterday | They come back | The cart is empty
    fires: [Add a shopping cart]
    quiet: [Save the shopping cart between visits, Change the quantity in the cart]
