topic: Rides booked ahead
for: feature
in: [brief, app]
when: [schedule|book|pre-book|prebook|reserve ... ride|taxi & advance|ahead|later|schedule|pre-book|prebook]
concerns:
  - id: promised
    impact: high
    gap: It doesn't say whether a ride booked ahead is guaranteed.
    subject: Whether a ride booked ahead is guaranteed
    question: Is a driver assigned beforehand, or looked for shortly before pickup?
    why: People book ahead for flights, and assume it is certain.
    options:
      - text: Beforehand, with a warning an hour ahead if there is none
        recommended: they can make other plans
        statement: A driver is assigned to a scheduled ride beforehand, and the rider is warned an hour ahead if there is none.
        scenarios:
          - No driver is nearby at the time | The pickup is due | The rider has a driver or was warned
      - text: Shortly before, with no guarantee
        statement: A driver is sought shortly before a scheduled ride, and the rider is told that it is not guaranteed.
        scenarios:
          - No driver is nearby at the time | The pickup is due | The rider may be left waiting
    fires: [Let users schedule a ride in advance]
    quiet: [Rate the ride]

  - id: fare
    impact: high
    gap: It doesn't say when the fare of a ride booked ahead is fixed.
    subject: When the fare of a ride booked ahead is fixed
    question: Is the fare fixed on booking, or set at the time of the ride?
    why: Demand may be far higher then.
    options:
      - text: Fixed on booking
        recommended: there are no surprises
        statement: The fare of a scheduled ride is fixed on booking.
        scenarios:
          - Prices are high at pickup time | The ride is charged | The booked fare is charged
      - text: Set at the time
        statement: The fare of a scheduled ride is set at pickup.
        scenarios:
          - Prices are high at pickup time | The ride is charged | The higher fare is charged
    fires: [Let users schedule a ride in advance]
    quiet: [Rate the ride]
