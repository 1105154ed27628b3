topic: Workload and capacity
for: feature
in: [brief]
process: true
when:
  - team|employee|staff|resource|people workload|capacity|utilisation|utilization|allocation
  - workload view|report|chart
  - capacity|resource planning
  - overallocat*
concerns:
  - id: measure
    impact: high
    answered: [=hours|points|count]
    gap: It doesn't say how workload is measured.
    subject: How workload is measured
    question: Is workload counted in estimated hours, or in the number of open items?
    why: Hours are truer, but only if people enter estimates.
    options:
      - text: Estimated hours; items without one are shown apart
        recommended: a big task weighs more than a small one
        statement: Workload is the sum of estimated hours, and items without an estimate are counted apart.
        scenarios:
          - Someone has one big task and one small | Their workload is shown | The hours are summed
      - text: The number of open items
        statement: Workload is the number of open items.
        scenarios:
          - Someone has one big task and one small | Their workload is shown | It is two
    fires: [Show team workload]
    quiet: [Show the room's capacity]

  - id: capacity
    impact: high
    answered: [part-time|leave|holiday|pto]
    gap: It doesn't say what a person's capacity is.
    subject: What a person's capacity is
    question: Does a person's capacity allow for part-time hours and leave?
    why: Otherwise someone on holiday looks free.
    options:
      - text: Yes, their own hours less time off
        recommended: the picture can be trusted
        statement: A person's capacity is their own working hours less their time off.
        scenarios:
          - Someone is off for two days | Their week is shown | Their capacity is three days
      - text: No, the same week for everyone
        statement: Everyone's capacity is 40 hours a week.
        scenarios:
          - Someone is off for two days | Their week is shown | Their capacity is 40 hours
    fires: [Show team workload]
    quiet: [Show the room's capacity]
