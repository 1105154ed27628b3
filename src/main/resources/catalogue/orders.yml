topic: Orders and delivery
when:
  - place|track|cancel|ship|fulfil|fulfill|deliver a|an|the|my|their|customer|online =order|=orders
  - place|track|cancel|ship|fulfil|fulfill|deliver|manage|take|process =orders|customer-orders
  - "=order status|tracking|history|management|fulfilment|fulfillment"
  - order food|meal|grocery|pizza|takeaway|flower|online
  - food|grocery|home|parcel|meal delivery
  - track ... shipment|parcel|=deliveries
  - online =ordering
  - shipping cost|address|option|fee
unless:
  - order status column|field|filter
  - sort|tab|column|display|alphabetical|z|purchase|work order
  - =order of|in-which
  - chatbot|assistant
noun: order
concerns:
  - id: handover
    impact: high
    unless: [estimat*|slot|instruction|minimum|maximum|tip|ahead|again|change|edit|track|free|fee|area|zone]
    when: [place ... order, order food|meal|grocery|pizza|takeaway|flower|online, "=ordering|delivery"]
    answered: [courier|carrier|driver|pick-up|pickup|collect|dhl|ups|fedex|download|rider]
    gap: It doesn't say how an order gets to the customer.
    subject: How orders reach the customer
    question: How do orders reach the customer?
    why: Your own drivers, a carrier and collection each need different steps and details.
    options:
      - text: Customers choose delivery or collection
        recommended: it also serves people outside the delivery area
        statement: Customers choose delivery or collection when ordering, and see the cost and expected time before they confirm.
        scenarios:
          - An address is outside the delivery area | The customer orders | Only collection is offered
      - text: Delivery only, by our own drivers
        statement: Each order is assigned to one of the business's own drivers, who marks it delivered.
        scenarios:
          - An order is ready | It is assigned to a driver | The driver sees its address
      - text: Delivery only, by an outside carrier
        statement: Orders are handed to an outside carrier, and the customer gets its tracking number.
        scenarios:
          - An order is ready | It is handed to the carrier | The customer gets a tracking number
    fires: [I need an app to order food]
    quiet: [Change the sort order of the list, Order pizza for pickup]

  - id: tracking
    impact: high
    unless: [estimat*|slot|instruction|minimum|maximum|tip|ahead|again|change|edit|free|fee|area|zone, cancel]
    when: [track|status|place|delivery|=ordering|online|food]
    answered: [map|gps|tracking-number|stage, shipped|dispatched & =delivered]
    gap: It doesn't say how much customers see of an order's progress.
    subject: What customers see of an order's progress
    question: How much should customers see of where their order is?
    why: Each stage shown has to be updated by someone, and a live map needs the driver's position.
    options:
      - text: Its stage and expected arrival
        recommended: it answers most questions about where an order is
        statement: Customers see whether their order is received, being prepared, ready, on its way or completed, with the expected time.
        section: outputs
        scenarios:
          - An order has left | The customer opens it | It shows as on its way, with the expected time
      - text: Also its live position on a map
        statement: Customers see their order's stage and, once it is on its way, its position on a map.
        section: outputs
        scenarios:
          - An order is on its way | The customer opens it | A map shows where it is
    fires: [Customers can track their orders]
    quiet: [Track my order on a map]

  - id: cancelling
    impact: high
    when: [cancel|place|=ordering|online|food]
    answered: [cancel & before|until|within|unless|after]
    gap: It doesn't say until when an order can be cancelled.
    subject: Cancelling an order
    question: Until when can customers cancel an order themselves?
    why: Once work has started, a cancellation costs you money.
    options:
      - text: Until work on it starts
        recommended: no work is wasted
        statement: Customers can cancel an order themselves until it is being prepared.
        scenarios:
          - An order is being prepared | The customer tries to cancel | They are told to contact the business
      - text: Until it is sent out
        statement: Customers can cancel an order themselves until it is sent out.
        scenarios:
          - An order is packed but not sent | The customer cancels | It is cancelled
      - text: Never; they have to contact us
        statement: Only staff can cancel an order.
        scenarios:
          - An order was just placed | The customer opens it | It shows how to contact staff to cancel
    fires: [Let customers cancel an order]
    quiet: [Customers can cancel an order until it ships]

  - id: handling
    for: product
    impact: high
    when: [manage|management|process|take|food|=ordering]
    answered: [accept|approv*|automatic*]
    gap: It doesn't say how an order moves from received to done.
    subject: How staff handle orders
    question: Does someone have to accept each order before work on it starts?
    why: Accepting lets you turn down what you can't supply, but every order waits for it.
    options:
      - text: No, it goes straight into the work list
        recommended: no order waits on a click
        statement: A new order goes straight into the staff's work list, oldest first.
        scenarios:
          - An order is placed | Staff open the work list | It is there, after the earlier orders
      - text: Yes, staff accept or decline it
        statement: Work on an order starts only after staff accept it, and the customer is told if it is declined.
        scenarios:
          - An order is waiting | Staff decline it | The customer is told and is not charged
    fires: [I need an app to manage orders]
    quiet: [I need an app to manage orders and approve them]

  - id: shortage
    impact: medium
    unless: [shipping cost|address|option|fee, cancel|track]
    when: [place|fulfil|fulfill|ship|process|=ordering|food|grocery]
    answered: [substitut*|backorder*|partial*|out-of-stock]
    gap: It doesn't say what happens when part of an order can't be supplied.
    subject: When part of an order is unavailable
    question: What if part of an order turns out to be unavailable?
    why: The customer could wait for something that never comes.
    options:
      - text: Send the rest, and don't charge for what is missing
        recommended: the customer gets most of it on time
        statement: When part of an order is unavailable, the customer is told, gets the rest and does not pay for the missing part.
        section: edge_cases
        scenarios:
          - One of three products is unavailable | The order is prepared | Two are supplied and charged for
      - text: Hold the order until the customer decides
        statement: When part of an order is unavailable, it is held until the customer chooses to wait, swap or cancel.
        section: edge_cases
        scenarios:
          - One product is unavailable | The order is prepared | It is held and the customer is asked
    fires: [Customers can place an order]
    quiet: [Show the order history]
