topic: Stock in a nearby store
for: feature
in: [brief, app]
when:
  - available|availability|in-stock|stock ... in|at ... local|nearby|nearest store|shop|branch
  - in-store availability|stock
  - reserve in store
concerns:
  - id: accuracy
    impact: high
    gap: It doesn't say how store stock is shown.
    subject: How store stock is shown
    question: Store counts lag behind the till, so how is the last unit or two shown?
    why: Someone may travel for an item that has gone.
    options:
      - text: As low stock, with when it was last counted
        recommended: nobody is promised too much
        statement: A store's last units are shown as low stock, with the time of the count.
        scenarios:
          - A store's count is one | A shopper checks | They see low stock
      - text: As the exact count
        statement: A store's stock is shown as its exact count.
        scenarios:
          - A store's count is one | A shopper checks | They see one
    fires: [Let shoppers check whether an item is available in their local store]
    quiet: [Make the app available in the store]

  - id: reserve
    impact: high
    answered: [reserve]
    gap: It doesn't say whether store stock can be reserved.
    subject: Whether store stock can be reserved
    question: Can the shopper have the item put aside, or only look?
    why: Someone in the store has to take it off the shelf.
    options:
      - text: Only look
        recommended: stores have no new work
        statement: Store stock can be seen but not reserved.
        scenarios:
          - An item is in a store | A shopper wants to be sure of it | They can't reserve it
      - text: They can reserve it for a day
        statement: Store stock can be reserved for a day, once the store confirms.
        scenarios:
          - An item is in a store | A shopper wants to be sure of it | The store is asked to put it aside
    fires: [Let shoppers check whether an item is available in their local store]
    quiet: [Make the app available in the store]
