topic: Providers' availability
for: feature
in: [brief, app]
when:
  - buffer time|between & appointment|booking|session|meeting
  - set|block|manage|define ... availability|working-hours & provider|host|doctor|stylist|tutor|booking|appointment|therapist|coach|trainer|teacher
  - block ... =dates|time|=days & host|booking|provider|calendar|appointment
  - blackout date
  - minimum stay|notice
concerns:
  - id: existing
    impact: high
    point: existing-items
    gap: It doesn't say what happens to bookings that break a new rule.
    subject: What happens to bookings that break a new rule
    question: What happens to bookings that already fall in a time that is no longer available?
    why: Those customers have a confirmation.
    options:
      - text: They stand, and the provider is shown them
        recommended: nobody is cancelled by accident
        statement: Existing bookings stand when availability changes, and the provider is shown the clashes.
        scenarios:
          - A booking exists | Its time becomes unavailable | It stands and is listed
      - text: They are cancelled and the customers told
        statement: Bookings in a time that becomes unavailable are cancelled, and the customers told.
        scenarios:
          - A booking exists | Its time becomes unavailable | It is cancelled
    fires: [Let hosts block dates on their calendar]
    quiet: [Block a user]

  - id: override
    impact: high
    gap: It doesn't say whether staff can book against the rules.
    subject: Whether staff can book against the rules
    question: Can the provider or staff still book such a time by hand?
    why: There is always an urgent case.
    options:
      - text: Yes, after a warning
        recommended: exceptions need no change of rules
        statement: Staff can book a time that is closed to customers, after a warning.
        scenarios:
          - A time is closed to customers | Staff try to book it | It is booked after a warning
      - text: "No"
        statement: Nobody can book a closed time.
        scenarios:
          - A time is closed to customers | Staff try to book it | It is refused
    fires: [Let hosts block dates on their calendar]
    quiet: [Block a user]

  - id: pattern
    impact: high
    when: [availability|working-hours]
    gap: It doesn't say how availability is entered.
    subject: How availability is entered
    question: Is availability a weekly pattern with exceptions, or entered date by date?
    why: Irregular workers can't use a pattern.
    options:
      - text: A weekly pattern, with exceptions for single dates
        recommended: it needs little upkeep
        statement: Availability is a weekly pattern, with exceptions for single dates.
        scenarios:
          - A provider works every Monday | They enter their availability | They enter it once
      - text: Date by date
        statement: Availability is entered date by date.
        scenarios:
          - A provider works every Monday | They enter their availability | They enter each Monday
    fires: [Tutors can set their availability]
    quiet: [Block a user]
