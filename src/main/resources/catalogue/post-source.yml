topic: Extra details on a post
for: feature
in: [brief, app]
when:
  - which|what app|client|application & post|toot|=statuses|tweet & show|display|used|sent|posted
  - via|source app|client|application
  - post|toot|=statuses|tweet detail|details|metadata & show|display|add
  - visibility|privacy icon|indicator & post|toot|=statuses|tweet|timeline|feed|tl
needs: [toot|timeline|feed|tl|follower|=instance|federat*]
concerns:
  - id: place
    point: where-shown
    impact: high
    subject: Where a post's extra detail is shown
    answered: [timeline|feed|tl|detail*]
    gap: It doesn't say where a post's extra detail is shown.
    question: Is it shown on every post in the timeline, or only once a post is opened?
    why: Each extra mark makes the timeline busier.
    options:
      - text: Only once the post is opened
        recommended: the timeline stays calm
        statement: A post's extra detail is shown only once the post is opened.
        scenarios:
          - A post is in the timeline | It is read there | It isn't shown
      - text: On every post
        statement: A post's extra detail is shown on every post.
        scenarios:
          - A post is in the timeline | It is read there | It is shown
    fires: [Show which app was used for a toot]
    quiet: [Show which app was used for a payment]

  - id: author
    impact: high
    subject: Whether an author can hide a post's extra detail
    answered: [hide|opt-out]
    gap: It doesn't say whether an author can hide a post's extra detail.
    question: Can authors hide it on their own posts?
    why: It may reveal more about them than they mean to.
    options:
      - text: Shown unless the author turns it off
        recommended: they keep control
        statement: A post's extra detail is shown unless the author turns it off.
        scenarios:
          - An author objects | They open their settings | They can turn it off
      - text: Always shown
        statement: A post's extra detail is always shown.
        scenarios:
          - An author objects | They open their settings | There is no setting
    fires: [Show which app was used for a toot]
    quiet: [Show which app was used for a payment]

  - id: unknown
    point: mechanics-showing.unknown
    impact: high
    subject: What is shown when a post lacks the detail
    answered: [remote|unknown]
    gap: It doesn't say what is shown when a post lacks the detail.
    question: What is shown for posts from other servers, where it may not be known?
    why: A blank can be misread.
    options:
      - text: Nothing in its place
        recommended: nothing misleads
        statement: When the detail isn't known, the post shows nothing in its place.
        scenarios:
          - A remote post lacks it | It is opened | No label appears
      - text: A note that it is unknown
        statement: When the detail isn't known, the post shows that it is unknown.
        scenarios:
          - A remote post lacks it | It is opened | A label says so
    fires: [Show which app was used for a toot]
    quiet: [Show which app was used for a payment]
