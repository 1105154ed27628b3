topic: Returning goods in a store
for: feature
in: [brief, app]
when: [return ... in-store|in-a-store|at-a-store|to-a-store & online|order|purchase, in-store =returns]
concerns:
  - id: money
    impact: high
    gap: It doesn't say how a store return is refunded.
    subject: How a store return is refunded
    question: Is the refund made at the till, or sent back to the online payment?
    why: The till may not be able to reach that payment.
    options:
      - text: Back to the online payment
        recommended: it can't be refunded twice
        statement: A return made in a store is refunded to the original payment and marked on the order.
        scenarios:
          - An order was paid online | It is returned at a store | The original payment is refunded
      - text: At the till
        statement: A return made in a store is refunded at the till and marked on the order.
        scenarios:
          - An order was paid online | It is returned at a store | They are refunded there
    fires: [Allow returns in store for online orders]
    quiet: [Return the items in the store]

  - id: goods
    impact: high
    gap: It doesn't say where goods returned to a store go.
    subject: Where goods returned to a store go
    question: What happens to an item that the store doesn't sell?
    why: It has to be counted somewhere.
    options:
      - text: It is taken and sent to the warehouse
        recommended: no customer is turned away
        statement: A store takes any returnable item, and sends those it doesn't sell to the warehouse.
        scenarios:
          - An online-only item is returned | The store takes it | It goes to the warehouse
      - text: It must be returned by post
        statement: Items that a store doesn't sell can only be returned by post.
        scenarios:
          - An online-only item is returned | The store takes it | It is refused
    fires: [Allow returns in store for online orders]
    quiet: [Return the items in the store]
