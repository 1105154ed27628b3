topic: Orders from several sellers
for: feature
in: [brief, app]
when:
  - multiple|several|different seller|vendor|restaurant|shop & cart|basket|checkout|order
  - split ... =order|=orders|shipment & seller|vendor|warehouse|parcel|shipment|ship
  - partial shipment|fulfilment|fulfillment
  - multi-vendor cart|checkout
  - check-out|buy|order from multiple|several|different seller|vendor|restaurant|shop
concerns:
  - id: postage
    impact: high
    gap: It doesn't say how shipping is charged on a split order.
    subject: How shipping is charged on a split order
    question: Does the customer pay for shipping once, or for each part?
    why: Each part is a separate parcel.
    options:
      - text: For each seller; our own splits cost nothing extra
        recommended: costs fall where they arise
        statement: Shipping is charged for each seller, and splitting one seller's goods costs nothing extra.
        scenarios:
          - An order comes in two parts | It is priced | Each seller's shipping is shown
      - text: Once
        statement: Shipping is charged once for an order.
        scenarios:
          - An order comes in two parts | It is priced | One shipping charge is shown
    fires: [Let buyers check out from multiple sellers at once]
    quiet: [List several vendors]

  - id: part-fails
    impact: high
    gap: It doesn't say what happens when one part of an order fails.
    subject: What happens when one part of an order fails
    question: If one part is cancelled or can't be supplied, does the rest go ahead?
    why: The parts may only be useful together.
    options:
      - text: Yes, and that part is refunded
        recommended: most still want the rest
        statement: When one part of an order fails, it is refunded and the rest goes ahead.
        scenarios:
          - An order has two parts | One can't be supplied | One part is refunded
      - text: The customer is asked
        statement: When one part of an order fails, the customer chooses whether to keep the rest.
        scenarios:
          - An order has two parts | One can't be supplied | They are asked
    fires: [Let buyers check out from multiple sellers at once]
    quiet: [List several vendors]
