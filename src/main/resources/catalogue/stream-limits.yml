topic: Sharing one subscription
for: feature
in: [brief, app]
when: [concurrent|simultaneous stream|device|viewer, limit ... ... device|screen & stream|watch|subscription, password|account sharing]
concerns:
  - id: over
    impact: high
    point: rate-limit
    gap: It doesn't say what happens at the device limit.
    subject: What happens at the device limit
    question: When one device too many starts, is it refused, or is an earlier one stopped?
    why: The owner could be locked out by a forgotten screen.
    options:
      - text: They see what is in use and can stop one
        recommended: the owner is never stuck
        statement: At the device limit, the person sees the devices in use and can stop one.
        scenarios:
          - The limit is reached | Another device starts | They choose one to stop
      - text: The earliest is stopped
        statement: At the device limit, the earliest device is stopped.
        scenarios:
          - The limit is reached | Another device starts | The earliest stops
    fires: [Limit the number of devices that can stream at once]
    quiet: [Limit the number of rows]

  - id: counted
    impact: high
    gap: It doesn't say what counts as a device in use.
    subject: What counts as a device in use
    question: Does a paused or crashed player still count?
    why: It could block a place for hours.
    options:
      - text: Not after 5 idle minutes
        recommended: places free themselves
        statement: A device stops counting after 5 idle minutes.
        scenarios:
          - A player has been idle for ten minutes | Another device starts | It doesn't count
      - text: Yes, until it is stopped
        statement: A device counts until it is stopped.
        scenarios:
          - A player has been idle for ten minutes | Another device starts | It counts
    fires: [Limit the number of devices that can stream at once]
    quiet: [Limit the number of rows]
