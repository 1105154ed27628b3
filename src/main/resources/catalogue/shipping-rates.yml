topic: Shipping prices and speeds
for: feature
in: [brief, app]
when:
  - shipping|delivery|postage cost|fee|rate|price|charge|calculator|method|option|zone
  - calculate|estimate shipping|postage
  - express|same-day|next-day|overnight|expedited|priority|flat-rate shipping|delivery
unless: [free shipping|delivery, email|sms|message|notification delivery, =delivery date|time|slot, free ... shipping|delivery]
concerns:
  - id: price
    impact: high
    answered: [weight|flat|live|real-time|distance]
    gap: It doesn't say how the shipping price is worked out.
    subject: How the shipping price is worked out
    question: What sets the price of shipping?
    why: Live carrier prices need a weight and size for every product.
    options:
      - text: A table that staff keep, by destination and speed
        recommended: it is predictable and needs no product weights
        statement: Shipping is priced from a table of destinations and speeds that staff keep.
        scenarios:
          - A customer has a heavy order | Shipping is priced | The table's price is shown
      - text: The carrier's live quote for the parcel
        statement: Shipping is priced by the carrier's live quote for the parcel's weight and size.
        scenarios:
          - A customer has a heavy order | Shipping is priced | The carrier's quote is shown
    fires: [Calculate shipping costs in the cart]
    quiet: [Show the email delivery rate]

  - id: cutoff
    impact: high
    when: [express|same-day|next-day|overnight|expedited|priority]
    answered: [cut-off|cutoff|before|=by]
    gap: It doesn't say until when fast delivery can be ordered.
    subject: Until when fast delivery can be ordered
    question: What happens to an order for fast delivery that is placed late in the day or at the weekend?
    why: The warehouse can't keep a promise made after the last collection.
    options:
      - text: After a daily cut-off, the later date is shown before paying
        recommended: nobody pays for a date that can't be met
        statement: After a daily cut-off, fast delivery is offered with the next achievable date.
        scenarios:
          - The day's last collection has gone | A customer checks out | The later date is shown
      - text: The option is hidden after the cut-off
        statement: Fast delivery is not offered after the daily cut-off.
        scenarios:
          - The day's last collection has gone | A customer checks out | The option is not offered
    fires: [Offer same-day delivery]
    quiet: [Show the email delivery rate]

  - id: mixed
    impact: high
    gap: It doesn't say what happens when only some items can ship that way.
    subject: What happens when only some items can ship that way
    question: What if one item in the cart can't be sent by the chosen delivery method?
    why: Bulky or restricted goods often rule a method out.
    options:
      - text: The method isn't offered, and the item is named
        recommended: the order stays one parcel
        statement: A delivery method is offered only if it suits every item, and the item that rules it out is named.
        scenarios:
          - One of three items is too bulky for a method | The customer chooses delivery | The method is unavailable and the item is named
      - text: The order is split, each part with its own price
        statement: An order is split when its items need different delivery methods, each priced separately.
        scenarios:
          - One of three items is too bulky for a method | The customer chooses delivery | Two deliveries are priced
    fires: [Calculate shipping costs in the cart]
    quiet: [Show the email delivery rate]

  - id: no-address
    impact: high
    when: [calculat*|estimate|cart|basket|product-page|upfront|before-checkout]
    gap: It doesn't say what is shown before the address is known.
    subject: What is shown before the address is known
    question: What shipping price is shown before the customer has given an address?
    why: A price that jumps at the last step loses the sale.
    options:
      - text: An estimate for the home country, marked as one
        recommended: shoppers get an idea with no typing
        statement: Until an address is known, shipping is shown as an estimate for the home country.
        scenarios:
          - No address is known | The shopper views the price of shipping | A marked estimate is shown
      - text: None until they enter a postcode
        statement: No shipping price is shown until a postcode is entered.
        scenarios:
          - No address is known | The shopper views the price of shipping | A postcode is asked for
    fires: [Calculate shipping costs in the cart]
    quiet: [Show the email delivery rate]
