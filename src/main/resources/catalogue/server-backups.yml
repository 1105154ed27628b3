topic: Backing up a service
for: feature
in: [brief]
process: true
when: [back-up|backup ... database|server|production, database|server backup, disaster recovery, point-in-time recovery|restore]
unless: [refer|cite|read ... plan]
concerns:
  - id: loss
    impact: high
    answered: [rpo|point-in-time]
    gap: It doesn't say how much recent work may be lost.
    subject: How much recent work may be lost
    question: After a disaster, how much recent work can you afford to lose?
    why: A nightly copy loses up to a day.
    options:
      - text: Up to a day
        recommended: it is simple and cheap
        statement: A restore loses at most 24 hours of changes.
        scenarios:
          - The database is lost at 5 pm | It is restored | That day's work is lost
      - text: A few minutes
        statement: A restore loses at most five minutes of changes.
        scenarios:
          - The database is lost at 5 pm | It is restored | Only the last minutes are lost
    fires: [Back up the database nightly]
    quiet: [Back up my chats]

  - id: kept
    point: entries-kept
    impact: high
    answered: [<number> day|week|month|year]
    gap: It doesn't say how long backups are kept.
    subject: How long backups are kept
    question: How far back must you be able to go?
    why: Damage is often noticed weeks later, but erased personal data lives on in backups.
    options:
      - text: 30 days
        recommended: it covers most mistakes
        statement: Backups are kept for 30 days, apart from the live system.
        scenarios:
          - Data was damaged 40 days ago | A restore is wanted | No backup is old enough
      - text: A year, with monthly copies
        statement: Daily backups are kept for 30 days and monthly ones for a year, apart from the live system.
        scenarios:
          - Data was damaged 40 days ago | A restore is wanted | A monthly copy is used
    fires: [Back up the database nightly]
    quiet: [Back up my chats]

  - id: one
    impact: high
    answered: [per-customer|tenant]
    gap: It doesn't say whether one customer can be restored alone.
    subject: Whether one customer can be restored alone
    question: Must you be able to restore one customer's data without rolling back everyone?
    why: That is the restore that people really ask for.
    options:
      - text: Yes, by staff, within a working day
        recommended: one slip doesn't cost everyone
        statement: Staff can restore one customer's data within a working day.
        scenarios:
          - One customer deleted their data | They ask for it back | Only their data is restored
      - text: No, only everything at once
        statement: Only the whole database can be restored.
        scenarios:
          - One customer deleted their data | They ask for it back | It can't be done for them alone
    fires: [Back up the database nightly]
    quiet: [Back up my chats]
