topic: Changing a placed order
for: feature
in: [brief, app]
when:
  - change|edit|update|modify|amend|correct ... address & after ... order|ordering|checkout|purchase|placing
  - change|edit|modify|amend a|an|their|my|the|existing =order|=orders
  - add|remove ... item & after ... ordering|checkout|placing
  - add ... to ... existing|placed =order
  - change|edit|update ... address on|of|for ... =order
unless: [=order of|in-which, sort|column|tab|purchase|work =order]
concerns:
  - id: until
    impact: high
    point: changes-until
    answered: [until|within]
    gap: It doesn't say until when an order can be changed.
    subject: Until when an order can be changed
    question: Until when can a customer change an order themselves?
    why: Once it is packed, a change no longer reaches the parcel.
    options:
      - text: Until packing starts
        recommended: the parcel always matches the order
        statement: A customer can change an order until its packing starts.
        scenarios:
          - An order has just been packed | The customer tries to change it | They are told it is too late
      - text: For 30 minutes after ordering, while it is held back
        statement: An order is held for 30 minutes, during which the customer can change it.
        scenarios:
          - An order has just been packed | The customer tries to change it | They are told the 30 minutes have passed
    fires: [Let customers edit their order after placing it]
    quiet: [Let people change the order of their playlists]

  - id: difference
    impact: high
    gap: It doesn't say what happens when a change alters the total.
    subject: What happens when a change alters the total
    question: What if the change alters the total, through shipping, tax or the items?
    why: The original payment covers only the original total.
    options:
      - text: The difference is charged or refunded once they confirm
        recommended: nobody has to cancel and start again
        statement: When a change alters an order's total, the customer confirms and the difference is charged or refunded.
        scenarios:
          - A paid order is changed | The total goes up | They confirm and pay the difference
      - text: Such changes are refused
        statement: A change that would alter an order's total is refused.
        scenarios:
          - A paid order is changed | The total goes up | The change is refused
    fires: [Let customers edit their order after placing it]
    quiet: [Let people change the order of their playlists]
