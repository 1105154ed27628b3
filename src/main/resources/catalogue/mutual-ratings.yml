topic: Rating each other
for: feature
in: [brief, app]
when:
  - rate|review each-other
  - two-way|mutual rating|review
  - host|driver|seller ... rate|review guest|rider|buyer|passenger
  - seller|driver|host rating|score|reputation
concerns:
  - id: blind
    impact: high
    unless: [seller|driver|host =rating|=ratings|score|reputation]
    gap: It doesn't say whether ratings are hidden until both are in.
    subject: Whether ratings are hidden until both are in
    question: Can one side see the other's rating before giving their own?
    why: People retaliate, or flatter out of fear.
    options:
      - text: No, not until both have rated or the time is up
        recommended: ratings are honest
        statement: Ratings stay hidden until both sides have rated or 14 days have passed.
        scenarios:
          - One side has rated | The other opens their form | They can't see it
      - text: "Yes"
        statement: A rating is visible as soon as it is given.
        scenarios:
          - One side has rated | The other opens their form | They can see it
    fires: [Drivers and riders rate each other]
    quiet: [Rate the article]

  - id: low
    impact: high
    gap: It doesn't say what a low rating leads to.
    subject: What a low rating leads to
    question: Does a low average have consequences?
    why: It can cost someone their income.
    options:
      - text: Staff are alerted and decide
        recommended: nobody is removed by a few grudges
        statement: A low average rating alerts staff, who decide what to do.
        scenarios:
          - Someone's average falls low | It is recalculated | Staff are alerted
      - text: They are suspended automatically
        statement: Someone whose average falls below a set level is suspended.
        scenarios:
          - Someone's average falls low | It is recalculated | They are suspended
      - text: No, it is only shown
        statement: An average rating is only shown.
        scenarios:
          - Someone's average falls low | It is recalculated | Nothing else happens
    fires: [Drivers and riders rate each other]
    quiet: [Rate the article]

  - id: few
    impact: high
    gap: It doesn't say how a newcomer's rating appears.
    subject: How a newcomer's rating appears
    question: What is shown for someone with only one or two ratings?
    why: A single bad one would sink a newcomer.
    options:
      - text: "\"New\", until there are five"
        recommended: one rating can't define someone
        statement: An average is shown once there are five ratings, and "New" before that.
        scenarios:
          - Someone has one rating | Another person views them | They are shown as new
      - text: The average and the count
        statement: The average and count are shown from the first rating.
        scenarios:
          - Someone has one rating | Another person views them | The one rating is shown
    fires: [Drivers and riders rate each other]
    quiet: [Rate the article]
