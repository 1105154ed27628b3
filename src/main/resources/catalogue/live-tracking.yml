topic: Following a driver
for: feature
in: [brief, app]
when: [track|see|follow|show ... driver|courier|rider|technician & map|live|real-time|location, live ... delivery|order|driver tracking]
unless: [fleet|dispatcher|manager]
concerns:
  - id: from
    impact: high
    point: location.live
    gap: It doesn't say when a driver's position is shown.
    subject: When a driver's position is shown
    question: From when can the customer see the driver, who may have other stops first?
    why: It reveals other customers' addresses and the driver's breaks.
    options:
      - text: Only once they are the next stop
        recommended: others' addresses stay private
        statement: The driver's position is shown from when the customer is the next stop until arrival.
        scenarios:
          - The driver has two stops first | The customer opens the map | They see an estimate and no position
      - text: From pickup
        statement: The driver's position is shown from pickup until arrival.
        scenarios:
          - The driver has two stops first | The customer opens the map | They see the driver
    fires: [Let customers track the driver on a map]
    quiet: [Managers track each driver on a map]

  - id: lost
    impact: high
    gap: It doesn't say what is shown when a driver's signal is lost.
    subject: What is shown when a driver's signal is lost
    question: What does the customer see when the driver's position stops updating?
    why: A frozen dot looks like a stopped driver.
    options:
      - text: The last position and how old it is
        recommended: it is honest
        statement: A stale position is shown with its age.
        scenarios:
          - No position has come for five minutes | The customer looks | They see that it is five minutes old
      - text: Only the estimated time
        statement: A stale position is hidden and only the estimate is shown.
        scenarios:
          - No position has come for five minutes | The customer looks | They see only the estimate
    fires: [Let customers track the driver on a map]
    quiet: [Managers track each driver on a map]
