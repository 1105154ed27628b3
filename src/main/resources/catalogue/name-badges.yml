topic: Name badges
for: feature
in: [brief, app]
when: [name badge|tag, print ... badge & attendee|event|delegate|conference]
concerns:
  - id: when
    impact: high
    gap: It doesn't say when badges are printed.
    subject: When badges are printed
    question: Are badges printed in advance, or as each person checks in?
    why: Advance printing misses late changes, and printing at the door needs printers there.
    options:
      - text: In advance, with single reprints at the desk
        recommended: it works with any printer
        statement: Badges are printed in advance, and single ones can be printed at the desk.
        scenarios:
          - Someone registers on the morning | They arrive | One is printed at the desk
      - text: At check-in
        statement: Each badge is printed at check-in.
        scenarios:
          - Someone registers on the morning | They arrive | It prints as they check in
    fires: [Print name badges for attendees]
    quiet: [Award badges to learners]

  - id: code
    impact: high
    gap: It doesn't say whether a badge can be scanned.
    subject: Whether a badge can be scanned
    question: Does the badge carry a code, and who may scan it?
    why: Exhibitors who scan it get personal details.
    options:
      - text: A code for entry only
        recommended: no details leak
        statement: A badge's code works only for entry.
        scenarios:
          - An attendee wears a badge | An exhibitor scans it | They get no details
      - text: Exhibitors can scan it, if the attendee agreed
        statement: A badge's code gives exhibitors the contact details of attendees who agreed.
        scenarios:
          - An attendee wears a badge | An exhibitor scans it | They get details if the attendee agreed
    fires: [Print name badges for attendees]
    quiet: [Award badges to learners]
