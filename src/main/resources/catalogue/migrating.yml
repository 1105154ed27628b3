topic: Moving from an old system
for: feature
in: [brief]
process: true
when:
  - migrate|move ... ... from ... old|legacy|previous|existing|current system|platform|database|crm|tool|app
  - data migration
  - migrate ... legacy
concerns:
  - id: cut-over
    impact: high
    answered: [cutover|cut-over|parallel|phased]
    gap: It doesn't say how the switch from the old system happens.
    subject: How the switch from the old system happens
    question: Does everyone switch on one day, or do both systems run side by side for a while?
    why: Side by side means keeping two systems in step.
    options:
      - text: On one day; the old one becomes read-only
        recommended: there is always one true copy
        statement: Everyone switches on one day, after a rehearsal, and the old system becomes read-only.
        scenarios:
          - The data has been moved | Someone edits in the old system | It is refused
      - text: Side by side, group by group
        statement: Groups switch one at a time, and each works in only one system.
        scenarios:
          - The data has been moved | Someone edits in the old system | It works only if their group hasn't switched
    fires: [Migrate customers from the old system]
    quiet: [Move a card to another list]

  - id: history
    impact: high
    answered: [history|historical|active|open]
    gap: It doesn't say how much history is moved.
    subject: How much history is moved
    question: Does all the history come across, or only what is still current?
    why: Old data is the dirtiest, and takes most of the effort.
    options:
      - text: What is current and the last two years; the rest is archived
        recommended: it covers daily needs
        statement: Current records and two years of history are moved, and the rest is kept in an archive.
        scenarios:
          - A record was closed five years ago | The move runs | It goes to the archive
      - text: Everything
        statement: All records and their history are moved.
        scenarios:
          - A record was closed five years ago | The move runs | It is moved
    fires: [Migrate customers from the old system]
    quiet: [Move a card to another list]

  - id: misfits
    point: partial-failure
    impact: high
    answered: [invalid]
    gap: It doesn't say what happens to records that don't fit.
    subject: What happens to records that don't fit
    question: What happens to records that break the new system's rules?
    why: There are always some, and dropping them loses customers.
    options:
      - text: They are moved and flagged for fixing
        recommended: nothing is lost
        statement: Records that break the new rules are moved and flagged.
        scenarios:
          - An old record lacks a required detail | The move runs | It arrives flagged
      - text: They stay behind, on a list
        statement: Records that break the new rules are not moved and are listed.
        scenarios:
          - An old record lacks a required detail | The move runs | It is listed and not moved
    fires: [Migrate customers from the old system]
    quiet: [Move a card to another list]
