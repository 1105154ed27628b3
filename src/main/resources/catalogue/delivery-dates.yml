topic: Promised delivery dates
for: feature
in: [brief, app]
when:
  - estimated|expected delivery|arrival|shipping|dispatch
  - delivery|arrival estimate|eta
  - eta & order|driver|courier|delivery|parcel|ride
  - when ... =order|parcel|package|item ... arrive
  - show|display|see ... delivery date|time
concerns:
  - id: promise
    impact: high
    answered: [range|guarantee*]
    gap: It doesn't say how firm the delivery estimate is.
    subject: How firm the delivery estimate is
    question: Is the delivery estimate a range, or a single promised date or time?
    why: Customers treat a single figure as a promise.
    options:
      - text: A range, marked as an estimate
        recommended: ordinary delays break no promise
        statement: Delivery is shown as a range and marked as an estimate.
        scenarios:
          - Delivery times vary | The estimate is shown | A range is shown
      - text: A single date or time
        statement: Delivery is shown as a single date or time.
        scenarios:
          - Delivery times vary | The estimate is shown | One date or time is shown
    fires: [Show the expected delivery date in the cart]
    quiet: [Show the estimated reading time]

  - id: source
    impact: high
    answered: [based-on|carrier]
    gap: It doesn't say what the delivery estimate rests on.
    subject: What the delivery estimate rests on
    question: What is the delivery estimate worked out from?
    why: Fixed lead times are simple but ignore stock and distance.
    options:
      - text: Lead times that staff set for each region
        recommended: it needs no outside data
        statement: Delivery estimates come from lead times that staff set for each region.
        scenarios:
          - Two customers live at different distances | Each sees an estimate | Each sees their region's lead time
      - text: Live data from the carrier or driver
        statement: Delivery estimates come from the carrier's or driver's live data.
        scenarios:
          - Two customers live at different distances | Each sees an estimate | Each sees the live estimate
    fires: [Show the expected delivery date in the cart]
    quiet: [Show the estimated reading time]

  - id: slips
    impact: high
    gap: It doesn't say what happens when the estimate slips.
    subject: What happens when the estimate slips
    question: If the estimate slips after the order is placed, is the customer told?
    why: Silence about a late order becomes a support call.
    options:
      - text: Yes, with the new estimate
        recommended: they hear before they have to ask
        statement: When a delivery estimate slips, the customer is sent the new one.
        scenarios:
          - An order is placed | Its estimate slips | The customer is told
      - text: No, it only changes on the order page
        statement: A changed delivery estimate is shown on the order page and no message is sent.
        scenarios:
          - An order is placed | Its estimate slips | Only the order page changes
    fires: [Show the expected delivery date in the cart]
    quiet: [Show the estimated reading time]
