topic: Quiet hours at work
for: feature
in: [brief]
process: true
when:
  - quiet hours
  - notification|alert|email ... outside ... working|work|business|office hours
  - notification|alert|email ... at-night|on-weekends|after-hours
concerns:
  - id: held
    when: [notification|alert|email|quiet]
    impact: high
    answered: [queue|later|morning]
    gap: It doesn't say what happens to notifications during quiet hours.
    subject: What happens to notifications during quiet hours
    question: Are the notifications from that time delivered later, or dropped?
    why: Delivering them all at once makes a morning flood.
    options:
      - text: Delivered afterwards, as one summary
        recommended: nothing is missed
        statement: Notifications from quiet hours are delivered as one summary when they end.
        scenarios:
          - Five things happened overnight | Quiet hours end | One summary arrives
      - text: Not sent; they only show in the product
        statement: Notifications from quiet hours are not sent and show only in the product.
        scenarios:
          - Five things happened overnight | Quiet hours end | Nothing is sent
    fires: [Don't send notifications outside working hours]
    quiet: [Show our opening hours]

  - id: urgent
    impact: high
    answered: [urgent|critical|except]
    gap: It doesn't say what gets through quiet hours.
    subject: What gets through quiet hours
    question: Does anything urgent still get through?
    why: A security warning or an outage can't wait for morning.
    options:
      - text: Yes, security warnings and anything marked urgent
        recommended: real emergencies reach people
        statement: Security warnings and urgent messages are sent during quiet hours.
        scenarios:
          - It is night | A security warning is raised | It is sent at once
      - text: No, nothing
        statement: Nothing is sent during quiet hours.
        scenarios:
          - It is night | A security warning is raised | It is not sent then
    fires: [Don't send notifications outside working hours]
    quiet: [Show our opening hours]
