topic: Where deliveries go
for: feature
in: [brief, app]
when: [delivery area|zone|radius, deliver to ... postcode|zip|area, proof-of-delivery, delivery instruction|note, contactless delivery]
concerns:
  - id: drawn
    impact: high
    when: [area|zone|radius|postcode|zip]
    answered: [radius|postcode|zip|mile|km]
    gap: It doesn't say how a delivery area is defined.
    subject: How a delivery area is defined
    question: Is the area a list of postcodes, or a distance from the shop?
    why: Distance ignores rivers and roads.
    options:
      - text: A list of postcodes that staff keep
        recommended: it is exact and easy to explain
        statement: The delivery area is a list of postcodes that staff keep.
        scenarios:
          - An address is near the edge | It is checked | Its postcode decides
      - text: A distance from the shop
        statement: The delivery area is a distance from the shop.
        scenarios:
          - An address is near the edge | It is checked | Its distance decides
    fires: [Limit orders to our delivery area]
    quiet: [Measure the area of a room]

  - id: outside
    impact: high
    when: [area|zone|radius|postcode|zip]
    gap: It doesn't say when people learn that they are outside the area.
    subject: When people learn that they are outside the area
    question: When does someone outside the area find out?
    why: Finding out after filling a cart makes people angry.
    options:
      - text: Before they shop, by entering a postcode
        recommended: no effort is wasted
        statement: People can check their postcode before shopping, and it is checked again at checkout.
        scenarios:
          - Someone lives outside the area | They start shopping | They are told at the start
      - text: At checkout
        statement: The delivery area is checked at checkout.
        scenarios:
          - Someone lives outside the area | They start shopping | They are told at checkout
    fires: [Limit orders to our delivery area]
    quiet: [Measure the area of a room]

  - id: proof
    impact: high
    when: [proof-of-delivery|contactless]
    answered: [photo|signature|pin]
    gap: It doesn't say what proves a delivery.
    subject: What proves a delivery
    question: What counts as proof of delivery?
    why: A signature needs someone at home.
    options:
      - text: A photo with the time and place
        recommended: it works when nobody is in
        statement: Delivery is proved by a photo with the time and place.
        scenarios:
          - Nobody is at home | The driver arrives | The parcel is left and photographed
      - text: The recipient's signature or code
        statement: Delivery is proved by the recipient's signature or code.
        scenarios:
          - Nobody is at home | The driver arrives | The parcel is taken back
    fires: [Add proof of delivery]
    quiet: [Measure the area of a room]

  - id: notes
    impact: high
    when: [instruction|note]
    gap: It doesn't say whether delivery instructions are remembered.
    subject: Whether delivery instructions are remembered
    question: Are the instructions for this order only, or kept with the address?
    why: A gate code lasts, but "leave it with next door today" doesn't.
    options:
      - text: Kept with the address, and editable each time
        recommended: nothing is retyped
        statement: Delivery instructions are kept with the address and can be edited for each order.
        scenarios:
          - Instructions were given last time | The customer orders again | They are filled in
      - text: For that order only
        statement: Delivery instructions apply to one order.
        scenarios:
          - Instructions were given last time | The customer orders again | The field is empty
    fires: [Let customers add delivery instructions]
    quiet: [Measure the area of a room]
