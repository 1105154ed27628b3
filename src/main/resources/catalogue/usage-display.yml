topic: Showing usage against a plan
for: feature
in: [brief, app]
when: [usage & plan|quota|allowance & show|see|view|display|meter|page]
unless: [cpu|memory|disk]
concerns:
  - id: fresh
    impact: high
    point: freshness
    gap: It doesn't say how current shown usage is.
    subject: How current shown usage is
    question: Must the usage shown be exactly what is billed and enforced, or can it lag?
    why: Being blocked while the page shows room to spare looks like a fault.
    options:
      - text: It can lag up to an hour, and says so
        recommended: it is cheap and honest
        statement: Usage is shown at most an hour late, with the time of the count.
        scenarios:
          - A customer has just used a lot | They check | They see when it was counted
      - text: Exact and live
        statement: Usage is shown live.
        scenarios:
          - A customer has just used a lot | They check | They see the new figure
    fires: [Show customers their usage against their plan]
    quiet: [Show the memory usage of the query plan]

  - id: split
    impact: high
    gap: It doesn't say how usage is broken down.
    subject: How usage is broken down
    question: Is one total enough, or must they see who or what used it?
    why: A total doesn't show where to cut back.
    options:
      - text: By member and by day, for whoever runs the account
        recommended: they can act on it
        statement: Account owners see usage by member and by day, and others see the total.
        scenarios:
          - An account is near its limit | Its owner looks | They see who used it
      - text: One total
        statement: Usage is shown as one total for the period.
        scenarios:
          - An account is near its limit | Its owner looks | They see the total
    fires: [Show customers their usage against their plan]
    quiet: [Show the memory usage of the query plan]
