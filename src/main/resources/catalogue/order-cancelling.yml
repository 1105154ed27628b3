topic: Cancelling an order
for: feature
in: [brief, app]
when: [cancel a|an|the|their|my =order|=orders, cancel =orders, =order cancellation, cancel ... item ... =order]
unless: [purchase|work =order]
concerns:
  - id: packed
    impact: high
    gap: It doesn't say what happens when a cancelled order is already on its way.
    subject: What happens when a cancelled order is already on its way
    question: What if the order is already being packed or prepared when the cancellation comes in?
    why: The money could be refunded while the goods go out.
    options:
      - text: It is too late, and they are told what they can do instead
        recommended: goods and money never both leave
        statement: An order can't be cancelled once its preparation has started, and the customer is told their options.
        scenarios:
          - An order is being packed | The customer cancels | They are told it is too late
      - text: Staff are asked to stop it, and it is refunded if they do
        statement: Cancelling an order in preparation asks staff to stop it, and it is refunded if they do.
        scenarios:
          - An order is being packed | The customer cancels | Staff are asked
    fires: [Let customers cancel an order]
    quiet: [Cancel the purchase order]

  - id: money
    impact: high
    answered: [refund*]
    gap: It doesn't say how a cancelled order is refunded.
    subject: How a cancelled order is refunded
    question: Is a cancelled order refunded by itself, with any code or points given back?
    why: Otherwise each cancellation is a job for staff.
    options:
      - text: Yes, in full and at once
        recommended: nobody has to chase
        statement: A cancelled order is refunded in full at once, and codes and points are restored.
        scenarios:
          - An order was paid with a code and a card | It is cancelled | The card is refunded and the code works again
      - text: No, staff issue the refund
        statement: Staff issue the refund for a cancelled order.
        scenarios:
          - An order was paid with a code and a card | It is cancelled | It waits for staff
    fires: [Let customers cancel an order]
    quiet: [Cancel the purchase order]

  - id: part
    impact: high
    answered: [item|whole|entire|partial*]
    gap: It doesn't say whether part of an order can be cancelled.
    subject: Whether part of an order can be cancelled
    question: Can single items be cancelled, or only the whole order?
    why: What is left may no longer qualify for its discount or free shipping.
    options:
      - text: Only the whole order
        recommended: nothing has to be repriced
        statement: Only a whole order can be cancelled.
        scenarios:
          - An order holds three items | The customer no longer wants one | They cancel all or nothing
      - text: Single items too, with the rest repriced
        statement: Single items can be cancelled, and the rest of the order is repriced.
        scenarios:
          - An order holds three items | The customer no longer wants one | The item is refunded and the rest repriced
    fires: [Let customers cancel an order]
    quiet: [Cancel the purchase order]
