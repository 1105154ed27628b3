topic: Following a parcel
for: feature
in: [brief, app]
when:
  - tracking number|link|code & order|parcel|shipment|package|customer|ship|buyer|email
  - track ... =order|=orders|parcel|shipment|package|=delivery
  - =order|shipment|parcel|delivery tracking
  - =shipping update|notification|confirmation
  - =order|parcel|package ships|shipped|dispatched|out-for-delivery
  - =order|parcel|package is|has|been|was shipped|dispatched|delivered|out-for-delivery
unless: [purchase|work =order, npm|dependency|version]
concerns:
  - id: source
    impact: high
    point: tracking-input
    unless: [driver|courier|map|food]
    gap: It doesn't say where tracking updates come from.
    subject: Where tracking updates come from
    question: Do tracking updates come from the carrier by themselves, or do staff enter them?
    why: Each carrier has to be connected separately.
    options:
      - text: Staff add the tracking number and we link to the carrier
        recommended: it works with any carrier
        statement: Staff record a parcel's tracking number, and customers get a link to the carrier's page.
        scenarios:
          - A parcel is out for delivery | The customer checks on it | They follow a link to the carrier
      - text: Carriers' updates are pulled in and shown by us
        statement: Carriers' tracking updates are pulled in and shown with the order.
        scenarios:
          - A parcel is out for delivery | The customer checks on it | They see it is out for delivery
    fires: [Email customers a tracking link for their parcel]
    quiet: [Track changes in a document]

  - id: parts
    impact: high
    unless: [driver|courier|map|food]
    gap: It doesn't say how an order in several parcels is tracked.
    subject: How an order in several parcels is tracked
    question: When an order goes out in several parcels, is each one followed and announced separately?
    why: Otherwise the first parcel looks like an incomplete order.
    options:
      - text: Yes, each with its own items
        recommended: customers know that more is coming
        statement: Each parcel of an order is tracked and announced with its own items.
        scenarios:
          - An order ships in two parcels | The first leaves | The customer sees which items are in it
      - text: No, one status for the whole order
        statement: An order has one status, and counts as shipped when its last parcel leaves.
        scenarios:
          - An order ships in two parcels | The first leaves | The order is not yet shown as shipped
    fires: [Email customers a tracking link for their parcel]
    quiet: [Track changes in a document]

  - id: guests
    impact: high
    point: guest-access
    when: [track*]
    gap: It doesn't say how an order is tracked without an account.
    subject: How an order is tracked without an account
    question: How does someone without an account see where their order is?
    why: An order number alone is easy to guess and shows an address.
    options:
      - text: By a private link in their confirmation
        recommended: it takes one tap and can't be guessed
        statement: An order can be tracked without signing in through a private link in its confirmation.
        scenarios:
          - A guest placed an order | They want to track it | The link shows the order
      - text: By entering the order number and their email
        statement: An order can be tracked by entering its number and the buyer's email address.
        scenarios:
          - A guest placed an order | They want to track it | They enter both and see the order
    fires: [Email customers a tracking link for their parcel]
    quiet: [Track changes in a document]
