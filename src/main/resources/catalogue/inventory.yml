topic: Inventory
when:
  - manage|track|update|count|check|monitor ... inventory
  - inventory management|system|level|tracking|count|app
  - stock level|count|control|take|management
  - low|out-of stock
  - restock|stocktake
  - warehouse & stock|goods|pallet|shelf
  - run low|out ... item|product|supplies|part|goods
unless:
  - out-of-stock & waitlist|waiting-list|=back
  - ansible|host|player|game|portfolio|stock-price|stock-market|data-warehouse
  - data|content|dataset inventory
  - ^ show|display|highlight|hide|indicate & stock
  - import|upload|export ... stock|inventory
  - back-in-stock
  - hide ... out-of-stock|sold-out
  - only ... left
  - backorder|back-order|pre-order|preorder
  - notify|email ... customer|shopper|me & out-of-stock|restock
noun: product
concerns:
  - id: movements
    impact: high
    answered: [scan|barcode|manual*|deduct*|decrement*|by-hand]
    gap: It doesn't say what makes a stock count go up or down.
    subject: How stock counts change
    question: What makes the stock count go up or down?
    why: Counts that rely on someone remembering to type them soon stop matching the shelf.
    options:
      - text: Each sale and delivery, with corrections by staff
        recommended: counts stay current and differences can be traced
        statement: Stock counts change with each recorded sale and delivery. Staff can correct a count, and each change keeps who, when and why.
        scenarios:
          - Ten units are in stock | A sale of two is recorded | Eight remain and the change is listed
      - text: Staff type in the current count
        statement: Stock counts change only when staff enter a new count.
        scenarios:
          - Ten units are recorded | Staff enter seven | The count is seven
    fires: [I need a system to manage inventory]
    quiet:
      - Update inventory by scanning barcodes
      - Show the player's inventory count
      - Display the stock count in search results

  - id: low
    impact: high
    answered: [threshold|minimum|reorder*|below|fewer-than]
    gap: It doesn't say what happens when a product runs low.
    subject: When stock runs low
    question: What should happen when a product is running low?
    why: Noticing too late loses sales, and reordering automatically spends money unasked.
    options:
      - text: Staff are warned at a level set for each product
        recommended: fast and slow sellers need different levels
        statement: Staff are warned once when a product falls to the minimum set for it.
        scenarios:
          - The minimum is five and six are in stock | One is sold | Staff are warned
      - text: It is reordered automatically
        statement: When a product falls to its minimum, an order goes to its supplier automatically.
        scenarios:
          - The minimum is five and six are in stock | One is sold | The supplier gets an order
    fires: [Track stock levels]
    quiet: [Warn when the stock level falls below 5]

  - id: places
    impact: high
    answered: [location|warehouses|branch|per-store|each-store|one-warehouse|single-warehouse]
    gap: It doesn't say whether stock is kept in more than one place.
    subject: Where stock is counted
    question: Is stock kept in one place, or counted separately for several?
    why: Several places bring transfers between them and a count for each.
    options:
      - text: One count for each product
        recommended: it is the least to keep up to date
        statement: Each product has one stock count, whatever its location.
        scenarios:
          - A product is on two shelves | Staff look it up | One total is shown
      - text: A count for each shop or warehouse
        statement: Stock is counted for each location, and can be transferred between locations.
        scenarios:
          - One location has ten units | Three are transferred | It has seven and the other has three more
    fires: [Build an inventory management tool]
    quiet: [Track inventory for each location]
