topic: Notes and roles for moderators
for: feature
in: [brief, app]
when:
  - moderator|mod|admin|staff & =note|=notes & account|report|user
  - moderator role|permission
  - audit|moderation log & moderator|admin
needs: [moderator|=mods|moderation|=instance]
unless: [patient|customer|order]
concerns:
  - id: readers
    impact: high
    subject: Who reads moderators' records
    answered: [private|visible]
    gap: It doesn't say who reads moderators' records.
    question: "Who can read it: all moderators, or admins only, and never the person concerned?"
    why: Frank notes can hurt, and the person may have a right to them.
    options:
      - text: All of this server's moderators, and nobody else
        recommended: they share the work
        statement: Moderators' records are read by all of this server's moderators, and nobody else.
        scenarios:
          - A record exists | Another moderator opens the account | They can read it
      - text: Its writer and the admins only
        statement: Moderators' records are read by its writer and the admins only.
        scenarios:
          - A record exists | Another moderator opens the account | They can't
    fires: [Let moderators leave notes on accounts]
    quiet: [Let the admin add notes to a customer account]

  - id: changes
    impact: high
    subject: Whether moderators' records can be changed
    answered: [edit|delete|immutable]
    gap: It doesn't say whether moderators' records can be changed.
    question: Can an entry be edited or deleted afterwards?
    why: A record that can be rewritten proves nothing.
    options:
      - text: No, it is signed and dated, and can only be added to
        recommended: the history is trustworthy
        statement: A moderator's entry is signed and dated, and can only be added to.
        scenarios:
          - An entry exists | Its writer wants it changed | They add a correction
      - text: Yes, it can be edited or deleted by its writer
        statement: A moderator's entry can be edited or deleted by its writer.
        scenarios:
          - An entry exists | Its writer wants it changed | They change it
    fires: [Let moderators leave notes on accounts]
    quiet: [Let the admin add notes to a customer account]
