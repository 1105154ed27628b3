topic: Customer segments
for: feature
in: [brief, app]
when: [segment ... customer|user|subscriber|audience|contact, customer|audience|user segment|segmentation]
unless: [network|segmentation-fault|twilio]
concerns:
  - id: live
    impact: high
    answered: [dynamic|static|automatic*]
    gap: It doesn't say whether a segment keeps itself current.
    subject: Whether a segment keeps itself current
    question: Do people join and leave a segment by themselves as they change, or is it a fixed list?
    why: A fixed list goes stale, but a moving one can't be compared over time.
    options:
      - text: By themselves, at least daily
        recommended: it is always current
        statement: A segment's members follow its rule, at least daily.
        scenarios:
          - A customer comes to meet a segment's rule | The segment is used | They are in it
      - text: It is fixed when made
        statement: A segment's members are fixed when it is made.
        scenarios:
          - A customer comes to meet a segment's rule | The segment is used | They are not in it
    fires: [Segment customers by purchase history]
    quiet: [Split the video into segments]

  - id: rules
    impact: high
    gap: It doesn't say who defines segments.
    subject: Who defines segments
    question: Can staff define their own segments, or is a ready-made set enough?
    why: A rule builder is most of the work.
    options:
      - text: They combine a few conditions, such as spend and last order
        recommended: new ideas need no developer
        statement: Staff define segments by combining set conditions.
        scenarios:
          - Staff want a new segment | They try to make it | They make it
      - text: A ready-made set is enough
        statement: Segments are a ready-made set.
        scenarios:
          - Staff want a new segment | They try to make it | They ask for it to be added
    fires: [Segment customers by purchase history]
    quiet: [Split the video into segments]
