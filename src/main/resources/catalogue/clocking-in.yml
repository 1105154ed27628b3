topic: Clocking in
for: feature
in: [brief]
process: true
when: [clock-in|clock-out|punch-in|time-clock]
unless: [a|the clock]
concerns:
  - id: place
    when: [gps|location|geofenc*|phone|mobile]
    impact: high
    answered: [block|flag]
    gap: It doesn't say what happens when someone clocks in off site.
    subject: What happens when someone clocks in off site
    question: What if someone clocks in away from the site, or their location can't be found?
    why: Location fails indoors, and refusing means unpaid time.
    options:
      - text: It is accepted and flagged for their manager
        recommended: nobody loses pay to a bad signal
        statement: A clock-in that is not confirmed at the site is accepted and flagged; location is read only at that moment.
        scenarios:
          - Someone's location is not at the site | They clock in | It is accepted and flagged
      - text: It is refused
        statement: A clock-in that is not confirmed at the site is refused; location is read only at that moment.
        scenarios:
          - Someone's location is not at the site | They clock in | It is refused
    fires: [Let staff clock in from their phone with GPS]
    quiet: [Show a clock in the header]

  - id: forgot
    impact: high
    answered: [forget|forgot]
    gap: It doesn't say what happens when someone forgets to clock out.
    subject: What happens when someone forgets to clock out
    question: What happens when someone forgets to clock out?
    why: It happens every day, and goes straight into pay.
    options:
      - text: The shift is flagged, and a manager confirms the end time
        recommended: pay rests on a checked time
        statement: A shift without a clock-out is flagged until a manager confirms its end.
        scenarios:
          - Someone clocked in and never out | The day ends | It is flagged
      - text: It ends at the planned time
        statement: A shift without a clock-out ends at its planned time.
        scenarios:
          - Someone clocked in and never out | The day ends | It ends at the planned time
    fires: [Let staff clock in from their phone with GPS]
    quiet: [Show a clock in the header]
