topic: Shipping labels
for: feature
in: [brief, app]
when: [shipping|postage|parcel =label|=labels, buy postage]
unless: [return]
concerns:
  - id: bought
    impact: high
    gap: It doesn't say whether postage is bought with the label.
    subject: Whether postage is bought with the label
    question: Does making a label buy the postage from a carrier, or only print the address?
    why: Buying postage needs carrier accounts, weights and a way to pay.
    options:
      - text: It buys postage and adds the tracking number
        recommended: nothing is typed twice
        statement: Making a shipping label buys the postage and records the tracking number on the order.
        scenarios:
          - An order is ready to ship | Its label is made | The order gets a tracking number
      - text: It only prints the address
        statement: A shipping label holds the addresses only, and postage is bought elsewhere.
        scenarios:
          - An order is ready to ship | Its label is made | No postage is bought
    fires: [Let sellers print shipping labels]
    quiet: [Add labels to issues]

  - id: void
    impact: high
    gap: It doesn't say what happens to an unused label.
    subject: What happens to an unused label
    question: What happens to a label when its order is cancelled or its address changes?
    why: An old label sends the parcel to the wrong place.
    options:
      - text: It is voided and a new one must be made
        recommended: no parcel leaves on an old label
        statement: A label is voided when its order is cancelled or its address changes.
        scenarios:
          - An order has a label | Its address changes | The label is voided
      - text: Whoever ships it is warned and decides
        statement: The shipper is warned when an order changes after its label was made.
        scenarios:
          - An order has a label | Its address changes | The shipper is warned
    fires: [Let sellers print shipping labels]
    quiet: [Add labels to issues]
