topic: Time zones
for: feature
in: [brief]
process: true
when: [user|viewer|local|their|own|multiple|different ... time-zone|timezone, time-zone|timezone support|setting|preference]
unless: [booking|appointment]
concerns:
  - id: source
    point: time-zone
    impact: high
    answered: [profile|browser|device]
    gap: It doesn't say how a person's time zone is known.
    subject: How a person's time zone is known
    question: Does the time zone follow the device, or is it a setting in the person's profile?
    why: Emails have no device to ask, and travellers see times jump.
    options:
      - text: A setting, first taken from their device
        recommended: screens and emails agree
        statement: Each person's time zone is a setting, first taken from their device, and applies to emails too.
        scenarios:
          - Someone travels abroad | They open the product | Times stay in their set zone
      - text: It follows the device
        statement: Times are shown in the device's time zone, and emails use the last one seen.
        scenarios:
          - Someone travels abroad | They open the product | Times are in the local zone
    fires: [Show dates in the user's time zone]
    quiet: [Show the time of each order]

  - id: days
    impact: high
    answered: [due-date]
    gap: It doesn't say whether whole days shift with the time zone.
    subject: Whether whole days shift with the time zone
    question: Do due dates and daily totals shift with the viewer's time zone too?
    why: Something due on Friday could show as Thursday for a colleague.
    options:
      - text: No, only times of day shift
        recommended: everyone talks about the same day
        statement: Dates without a time and daily totals are the same in every time zone.
        scenarios:
          - Something is due on a date | A colleague far to the west looks | They see the same date
      - text: Yes, everything shifts
        statement: Due dates and daily totals follow the viewer's time zone.
        scenarios:
          - Something is due on a date | A colleague far to the west looks | They may see the day before
    fires: [Show dates in the user's time zone]
    quiet: [Show the time of each order]
