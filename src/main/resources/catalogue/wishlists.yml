topic: Wishlists
for: feature
in: [brief, app]
when:
  - wishlist|wish-list|gift-registry
  - save ... product|item for later & shop*|cart|basket|product|customer
  - save-for-later & cart|basket
  - favourite|favorite ... =products|=listings
concerns:
  - id: guests
    impact: high
    point: guest-access
    unless: [share, move]
    answered: [guest|logged-in|signed-in]
    gap: It doesn't say whether saving products needs an account.
    subject: Whether saving products needs an account
    question: Can shoppers save products without signing in?
    why: A sign-in wall stops many, but a list without an account stays on one device.
    options:
      - text: Yes, and the list joins their account when they sign in
        recommended: nothing interrupts browsing
        statement: Products can be saved without signing in, and join the account's list on signing in.
        scenarios:
          - A shopper is not signed in | They save a product | It is saved on that device
      - text: No, they sign in first
        statement: Saving a product needs an account.
        scenarios:
          - A shopper is not signed in | They save a product | They are asked to sign in
    fires: [Add a wishlist]
    quiet: [Save the draft for later]

  - id: gone
    impact: high
    gap: It doesn't say what happens to a saved product that is no longer sold.
    subject: What happens to a saved product that is no longer sold
    question: What happens to a saved product that sells out or is withdrawn?
    why: Lists outlive the things on them.
    options:
      - text: It stays, marked unavailable
        recommended: nothing vanishes unexplained
        statement: A saved product that can't be bought stays on the list, marked unavailable.
        scenarios:
          - A product is saved | It sells out | It is marked unavailable
      - text: It drops off the list
        statement: A saved product that can't be bought is removed from the list.
        scenarios:
          - A product is saved | It sells out | It is removed
    fires: [Add a wishlist]
    quiet: [Save the draft for later]

  - id: shared
    impact: high
    point: pins-and-favourites.private
    unless: [share|registry|cart|basket, move]
    answered: [private]
    gap: It doesn't say whether others can see a wishlist.
    subject: Whether others can see a wishlist
    question: Is the list private, or can it be shared so that others can buy from it?
    why: A gift list needs links and has to show what is already bought.
    options:
      - text: Private
        recommended: it is the smallest useful version
        statement: A list of saved products is visible only to its owner.
        scenarios:
          - A shopper has a list | A friend wants to see it | The friend can't see it
      - text: It can be shared by link
        statement: A list of saved products can be shared by link.
        scenarios:
          - A shopper has a list | A friend wants to see it | The friend sees it through the link
    fires: [Add a wishlist]
    quiet: [Save the draft for later]

  - id: bought
    impact: high
    when: [share|registry]
    gap: It doesn't say whether a shared list shows what was bought.
    subject: Whether a shared list shows what was bought
    question: When someone buys from a shared list, who sees that the item is taken?
    why: It prevents double gifts but can spoil a surprise.
    options:
      - text: Other visitors, but not the list's owner
        recommended: gifts aren't doubled and stay a surprise
        statement: An item bought from a shared list is marked as taken for everyone but the owner.
        scenarios:
          - A list is shared | A friend buys an item from it | Only visitors see it as taken
      - text: Nobody
        statement: Buying from a shared list does not change the list.
        scenarios:
          - A list is shared | A friend buys an item from it | The list is unchanged
    fires: [Let people share their wishlist]
    quiet: [Save the draft for later]

  - id: moved
    impact: high
    when: [cart|basket]
    gap: It doesn't say whether saving for later leaves the cart.
    subject: Whether saving for later leaves the cart
    question: When an item moves between the cart and the list, does it keep its size, quantity and price?
    why: The price may change while it waits.
    options:
      - text: Its size and quantity, at today's price
        recommended: nothing has to be picked again
        statement: An item keeps its variant and quantity between cart and list, and always has the current price.
        scenarios:
          - An item was saved a week ago | It is moved back to the cart | It returns as chosen, at today's price
      - text: Only the product
        statement: Only the product is saved, and its variant is chosen again.
        scenarios:
          - An item was saved a week ago | It is moved back to the cart | The variant is asked for
    fires: [Move items from my cart to my wishlist]
    quiet: [Save the draft for later]
