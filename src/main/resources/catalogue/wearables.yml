topic: Data from wearables
for: feature
in: [brief, app]
when: [apple-health|healthkit|google-fit|health-connect|fitbit|garmin|strava|wearable|fitness-tracker]
unless: [notification|reply]
concerns:
  - id: doubles
    impact: high
    gap: It doesn't say how overlapping readings are counted.
    subject: How overlapping readings are counted
    question: When a phone, a watch and a manual entry cover the same activity, which counts?
    why: Adding them up doubles the figures.
    options:
      - text: One source at a time, in an order of preference
        recommended: totals stay true
        statement: Where sources overlap, only the preferred one counts.
        scenarios:
          - Two sources recorded one walk | The total is shown | The walk counts once
      - text: All are shown, and the person removes doubles
        statement: All sources' readings are shown, and the person removes doubles.
        scenarios:
          - Two sources recorded one walk | The total is shown | It appears twice
    fires: [Sync steps from Apple Health]
    quiet: [Check the health of the server]

  - id: history
    impact: high
    gap: It doesn't say how much past data is brought in.
    subject: How much past data is brought in
    question: On connecting, is past data brought in, and does it stay after disconnecting?
    why: Health data is sensitive, and old data can trigger goals and rewards.
    options:
      - text: The last 30 days; it stays unless they delete it
        recommended: there is something to show at once
        statement: Connecting brings in the last 30 days, which stay after disconnecting unless deleted.
        scenarios:
          - Someone has years of data | They connect | 30 days are brought in
      - text: Only new data; it is removed on disconnecting
        statement: Only data from the day of connecting is brought in, and it is removed on disconnecting.
        scenarios:
          - Someone has years of data | They connect | Nothing old is brought in
    fires: [Sync steps from Apple Health]
    quiet: [Check the health of the server]
