topic: Records that only some may see
for: feature
in: [brief]
process: true
when:
  - private|confidential project|task|board|deal|document|folder|workspace
  - make|mark ... project|task|board|deal|document|record ... private|confidential
  - only see|view|access their own|assigned
  - see|view only their own|assigned
  - row-level security
concerns:
  - id: above
    point: who-sees
    impact: high
    answered: [admin|manager]
    gap: It doesn't say who can see past the restriction.
    subject: Who can see past the restriction
    question: Can admins or the person's manager still see them?
    why: If nobody can, they are lost when their owner leaves.
    options:
      - text: Admins can give themselves access, and it is recorded
        recommended: nothing is stranded and nobody snoops unseen
        statement: Admins can give themselves access to a restricted record, and this is recorded.
        scenarios:
          - A record is restricted | An admin looks for it | They can take access, on the record
      - text: Yes, managers and admins always can
        statement: Managers and admins always see restricted records.
        scenarios:
          - A record is restricted | An admin looks for it | It is shown
      - text: No, nobody else
        statement: Restricted records are hidden from admins and managers too.
        scenarios:
          - A record is restricted | An admin looks for it | It is not shown
    fires: [Let people make a project private]
    quiet: [Send a private message]

  - id: totals
    impact: high
    answered: [report|total]
    gap: It doesn't say whether restricted records count in shared totals.
    subject: Whether restricted records count in shared totals
    question: Do they still count in totals and reports that others see?
    why: Leaving them out gives different people different numbers.
    options:
      - text: No, each person's totals cover what they can see
        recommended: totals match the lists behind them
        statement: Totals cover only the records that the viewer can see.
        scenarios:
          - A record is restricted | Someone without access opens a report | It is not counted
      - text: Yes, without their details
        statement: Restricted records count in totals without their details.
        scenarios:
          - A record is restricted | Someone without access opens a report | It is counted
    fires: [Let people make a project private]
    quiet: [Send a private message]
