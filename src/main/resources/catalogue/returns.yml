topic: Returning goods
for: feature
in: [brief, app]
when:
  - return|send-back ... item|product|purchase|goods|=order & customer|shopper|buyer|refund|store|self-service|bought
  - =returns portal|process|flow|page|window|request|label|policy
  - return =label|=labels|window|shipping
  - start|request|initiate|self-service|self-serve|free|online ... =return|=returns & customer|shopper|buyer|order|item|self-service|self-serve
  - rma
  - exchange ... item|product|size|purchase
  - =returns and =exchanges
unless: [tax return, api|endpoint|function|query|search|library|borrow, return to ... page|list|screen, return policy & show|display|link]
concerns:
  - id: eligible
    impact: high
    unless: [label]
    answered: [<number> day|week]
    gap: It doesn't say what can be returned.
    subject: What can be returned
    question: Which purchases can be sent back, and for how long?
    why: Sale, personalised and perishable goods usually have their own rules.
    options:
      - text: Within 30 days of delivery, except items marked final sale
        recommended: it is what shoppers expect
        statement: Items can be sent back within 30 days of delivery, unless marked final sale.
        scenarios:
          - An item was delivered 20 days ago | The customer asks to send it back | It is accepted unless marked final sale
      - text: Anything within 14 days of delivery
        statement: Any item can be sent back within 14 days of delivery.
        scenarios:
          - An item was delivered 20 days ago | The customer asks to send it back | It is refused as too late
    fires: [Let shoppers start a return online]
    quiet: [The search should return products by customer rating]

  - id: postage
    impact: high
    answered: [free|prepaid|pre-paid]
    gap: It doesn't say who pays for sending goods back.
    subject: Who pays for sending goods back
    question: Who pays the postage for sending an item back?
    why: It is the largest cost of a return.
    options:
      - text: The customer, unless the item is faulty or wrong
        recommended: the side that caused the return pays
        statement: The customer pays return postage unless the item is faulty or wrong.
        scenarios:
          - A customer has changed their mind | They send the item back | They pay the postage
      - text: The shop, always
        statement: The shop pays all return postage.
        scenarios:
          - A customer has changed their mind | They send the item back | They get a prepaid label
    fires: [Let shoppers start a return online]
    quiet: [The search should return products by customer rating]

  - id: money
    impact: high
    unless: [exchange|label]
    gap: It doesn't say when a return is refunded.
    subject: When a return is refunded
    question: "When does the customer get their money back: on posting the item, or after it has been checked?"
    why: An early refund can pay for an empty box.
    options:
      - text: After it arrives and is checked
        recommended: damaged or missing goods are caught
        statement: A return is refunded after it has arrived and been checked.
        scenarios:
          - A return has been posted | It has not arrived yet | Nothing is refunded yet
      - text: As soon as the carrier scans it
        statement: A return is refunded when the carrier first scans it.
        scenarios:
          - A return has been posted | It has not arrived yet | The refund is made
    fires: [Let shoppers start a return online]
    quiet: [The search should return products by customer rating]

  - id: swap
    impact: high
    when: [exchange|replacement|swap]
    gap: It doesn't say when a replacement is sent.
    subject: When a replacement is sent
    question: In an exchange, is the replacement sent at once, or after the original is back?
    why: It may sell out while the original is in the post.
    options:
      - text: Reserved at once, sent when the original is back
        recommended: it can't sell out and nothing is sent twice
        statement: A replacement is reserved when the exchange is requested and sent when the original arrives.
        scenarios:
          - An exchange is requested | The original has not arrived | The replacement is reserved
      - text: Sent at once, and charged if the original never comes
        statement: A replacement is sent at once, and charged if the original is not back in 30 days.
        scenarios:
          - An exchange is requested | The original has not arrived | The replacement is sent
    fires: [Let customers exchange an item for another size]
    quiet: [The search should return products by customer rating]

  - id: label
    impact: high
    when: [label]
    gap: It doesn't say when a return label is issued.
    subject: When a return label is issued
    question: Can customers get a label straight away, or only after the return is approved?
    why: Each label that is used costs money.
    options:
      - text: Straight away, if the item can be returned
        recommended: no staff time is needed
        statement: A return label is issued at once for an item that can be returned.
        scenarios:
          - A customer asks to return an item | They want the label | They get it
      - text: After staff approve
        statement: A return label is issued after staff approve the return.
        scenarios:
          - A customer asks to return an item | They want the label | They wait
    fires: [Let customers print a return label]
    quiet: [The search should return products by customer rating]
