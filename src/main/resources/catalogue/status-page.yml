topic: Status pages and maintenance
for: feature
in: [brief]
process: true
when: [status|uptime page, maintenance mode|window|banner, planned|scheduled maintenance|downtime]
unless: [order|delivery|application|vehicle|equipment|machine]
concerns:
  - id: source
    when: [page]
    impact: high
    answered: [automatic*|manual*]
    gap: It doesn't say how the status is set.
    subject: How the status is set
    question: Does the status change by itself from monitoring, or does a person post it?
    why: Automatic is quick, but announces false alarms to customers.
    options:
      - text: A person posts it, prompted by monitoring
        recommended: customers get a checked message
        statement: Staff post status changes, and monitoring prompts them.
        scenarios:
          - Monitoring sees a failure | Five minutes pass | Staff are prompted to post
      - text: By itself, from monitoring
        statement: The status changes automatically from monitoring.
        scenarios:
          - Monitoring sees a failure | Five minutes pass | The page shows the failure
    fires: [We need a public status page]
    quiet: [Add an order status page]

  - id: subscribers
    when: [page]
    impact: high
    answered: [subscribe|notify]
    gap: It doesn't say whether customers are told of incidents.
    subject: Whether customers are told of incidents
    question: Can customers sign up to be told of incidents, or must they look?
    why: It needs mail that still works when your product is down.
    options:
      - text: They can sign up by email, for each part of the service
        recommended: fewer of them write to support
        statement: Customers can subscribe by email to incidents for each part of the service.
        scenarios:
          - An incident is posted | A customer is not looking | Subscribers get an email
      - text: They must look
        statement: The status page sends no messages.
        scenarios:
          - An incident is posted | A customer is not looking | Nothing is sent
    fires: [We need a public status page]
    quiet: [Add an order status page]

  - id: during
    unless: [banner]
    when: [mode|window|downtime]
    impact: high
    answered: [read-only]
    gap: It doesn't say what works during maintenance.
    subject: What works during maintenance
    question: During maintenance, can people still look at their data, or is everything closed?
    why: Read-only is kinder, but every way of changing data must respect it.
    options:
      - text: Closed, with the expected end time; admins can get in
        recommended: it is safe for any kind of work
        statement: During maintenance only admins can get in, and others see the expected end time.
        scenarios:
          - Maintenance is under way | A customer opens the product | They see the expected end time
      - text: They can look but not change anything
        statement: During maintenance the product is read-only.
        scenarios:
          - Maintenance is under way | A customer opens the product | They can look but not save
    fires: [Add a maintenance mode]
    quiet: [Add an order status page]

  - id: queued
    unless: [banner]
    when: [mode|window|downtime]
    impact: high
    answered: [queue|job]
    gap: It doesn't say what happens to automatic work during maintenance.
    subject: What happens to automatic work during maintenance
    question: What happens to scheduled jobs and incoming data meanwhile?
    why: They don't read the notice.
    options:
      - text: They wait and run afterwards
        recommended: nothing is lost
        statement: Jobs and incoming data wait during maintenance and are handled afterwards.
        scenarios:
          - Maintenance is under way | A job falls due | It runs afterwards
      - text: They carry on
        statement: Jobs and incoming data are handled as usual during maintenance.
        scenarios:
          - Maintenance is under way | A job falls due | It runs
    fires: [Add a maintenance mode]
    quiet: [Add an order status page]

  - id: notice
    for: feature
    in: [brief]
    when: [banner]
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how early maintenance is announced.
    subject: How early maintenance is announced
    question: How long before the work does the notice appear?
    why: Told only when it starts, people can't plan round it.
    options:
      - text: Three days before, in each person's own time zone
        recommended: people can plan round it
        statement: A maintenance notice appears three days before the work, with times in the reader's time zone.
        scenarios:
          - Work is planned in two days | Someone signs in | The notice is shown
      - text: Only while the work is under way
        statement: A maintenance notice is shown only during the work.
        scenarios:
          - Work is planned in two days | Someone signs in | No notice is shown
    fires: [Show a banner during planned downtime]
    quiet: [Add a maintenance mode]
