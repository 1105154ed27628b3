topic: Combining orders
for: feature
in: [brief, app]
when: [combine|merge|consolidate ... =orders|=shipments|=parcels, combined shipping|postage]
unless: [purchase|work =orders]
concerns:
  - id: which
    impact: high
    gap: It doesn't say which orders can be combined.
    subject: Which orders can be combined
    question: Can an order that is ready be held back to travel with one that isn't?
    why: Combining can make everything late.
    options:
      - text: Yes, after they see the later date
        recommended: they choose between speed and one parcel
        statement: Unpacked orders to one address can be combined once the customer has seen the later date.
        scenarios:
          - One order is ready and another is a week away | The customer combines them | They confirm the later date
      - text: No, only orders that ship on the same day
        statement: Only unpacked orders to one address that ship on the same day can be combined.
        scenarios:
          - One order is ready and another is a week away | The customer combines them | It is refused
    fires: [Let customers combine two orders into one shipment]
    quiet: [Merge duplicate purchase orders]

  - id: postage
    impact: high
    gap: It doesn't say whether combining orders saves postage.
    subject: Whether combining orders saves postage
    question: Does the customer get the second shipping charge back?
    why: It is usually why they ask.
    options:
      - text: Yes, shipping is worked out again
        recommended: they pay for one parcel
        statement: Shipping is worked out again for combined orders, and any excess is refunded.
        scenarios:
          - Two orders each paid shipping | They are combined | The excess is refunded
      - text: "No"
        statement: Combining orders does not change what was paid.
        scenarios:
          - Two orders each paid shipping | They are combined | Nothing is refunded
    fires: [Let customers combine two orders into one shipment]
    quiet: [Merge duplicate purchase orders]
