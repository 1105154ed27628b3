topic: Announcements to users
for: feature
in: [brief]
process: true
when:
  - broadcast|post|send|publish|show ... announcement
  - announcement & admin|all-users|company-wide|everyone
  - in-app announcement|changelog
  - what-is-new
unless: [course|student|toot|instance|class]
concerns:
  - id: reach
    point: notification-channel
    impact: high
    answered: [email|in-app|banner|sms]
    gap: It doesn't say how an announcement reaches people.
    subject: How an announcement reaches people
    question: Is it only shown in the product, or also emailed?
    why: People who rarely sign in would never see it.
    options:
      - text: Shown in the product; the author can email it too
        recommended: email is kept for what matters
        statement: An announcement is shown in the product, and its author can also have it emailed.
        scenarios:
          - Someone doesn't sign in this week | An announcement is published | They get it only if it is emailed
      - text: Always both
        statement: An announcement is shown in the product and emailed.
        scenarios:
          - Someone doesn't sign in this week | An announcement is published | They get an email
    fires: [Let admins broadcast an announcement to all users]
    quiet: [Announce the winner]

  - id: end
    impact: high
    answered: [dismiss|expire|until]
    gap: It doesn't say when an announcement goes away.
    subject: When an announcement goes away
    question: When does it go away, and do people who join later see it?
    why: Old news greets every newcomer otherwise.
    options:
      - text: When dismissed, or on an end date
        recommended: nothing stale lingers
        statement: An announcement is shown until the person dismisses it or its end date passes.
        scenarios:
          - An announcement's end date has passed | Someone signs in | It is not shown
      - text: Only once each person confirms reading it
        statement: An announcement is shown until each person confirms reading it, and its author sees who has.
        scenarios:
          - An announcement's end date has passed | Someone signs in | It is shown until they confirm
    fires: [Let admins broadcast an announcement to all users]
    quiet: [Announce the winner]
