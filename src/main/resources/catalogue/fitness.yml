topic: Health and fitness tracking
when:
  - track|log|record|monitor ... workout|calorie|blood-pressure|symptom|nutrition|diet|meal|fitness|heart-rate|medication|mood
  - track|log|record|monitor my|their|daily weight|sleep|health|exercise|=steps|=runs
  - fitness|workout|nutrition|diet|wellness app|tracker|site|website|platform|plan|goal
  - health tracker|goal|tracking
unless: [server|cluster|service-health|health-check|fitness-function]
noun: entry
concerns:
  - id: input
    point: tracking-input
    unless: [photo|scan|barcode]
    impact: high
    when: [track|log|record|monitor|tracker|app]
    answered: [manual*|wearable|fitbit|garmin|apple-health|watch|device|enter|sensor|scan]
    gap: It doesn't say how health data gets in.
    subject: How health data gets in
    question: Do people type in their figures, or do they come from a phone or watch?
    why: Each kind of device is separate work, but people soon tire of typing.
    options:
      - text: They type them in
        recommended: it works for everyone, with no device
        statement: People enter their own health figures and can correct them later.
        section: inputs
        scenarios:
          - Someone forgot yesterday | They add an entry for yesterday | It is counted for that day
      - text: From a phone or watch, or typed in
        statement: Health figures come from a connected phone or watch, and can also be typed in.
        section: inputs
        scenarios:
          - A watch is connected | It records an activity | The activity appears once
    fires: [I want an app to track my workouts]
    quiet: [Track workouts from a Garmin, Monitor their health check on the cluster]

  - id: progress
    impact: high
    when: [track|log|record|monitor|tracker|app|goal]
    answered: [chart|graph|trend|recommend*|advice|summary]
    gap: It doesn't say what people get back from their figures.
    subject: How progress is shown
    question: What should people get back from the figures they record?
    why: Advice needs expert input and carries a responsibility that charts don't.
    options:
      - text: Charts over time, against a goal they set
        recommended: it motivates without giving medical advice
        statement: People see their health figures over time, against any goal they set.
        section: outputs
        scenarios:
          - Someone set a goal and made entries | They open their progress | A chart shows the entries and the goal
      - text: Those, plus a plan suggested for them
        statement: People see their health figures over time and get a suggested plan based on them.
        section: outputs
        scenarios:
          - Someone made a week of entries | They open their progress | A plan is suggested
    fires: [Users can log meals]
    quiet: [Log meals and see a chart]

  - id: privacy
    impact: high
    when: [track|log|record|monitor|tracker|app|platform]
    answered: [private|share|coach|doctor|trainer|friend]
    gap: It doesn't say who can see a person's health data.
    subject: Who sees health data
    question: Who can see a person's health data?
    why: It is sensitive, and sharing it usually needs their clear consent.
    options:
      - text: Only that person
        recommended: it is the safest start
        statement: A person's health data is visible only to them.
        scenarios:
          - Someone recorded an entry | Another user looks for it | It is not shown
      - text: Also people they invite, such as a coach or doctor
        statement: A person can give chosen people access to their health data and withdraw it.
        scenarios:
          - A coach had access | It is withdrawn | The coach sees nothing
    fires: [Build a fitness app]
    quiet: [Build a fitness app to share with a coach]
