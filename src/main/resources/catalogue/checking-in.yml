topic: Checking in on arrival
for: feature
in: [brief, app]
when:
  - check-in & attendee|guest|patient|ticket|qr|kiosk|door|arrival|member|appointment
  - check ... in & attendee|qr|kiosk|door
  - scan ... ticket & door|entrance|qr|event|gate|staff
  - qr ... ticket
unless: [employee|git|code-review|visitor|check-in-date, early check-in, late checkout]
concerns:
  - id: twice
    impact: high
    when: [qr|scan|ticket|attendee|door]
    gap: It doesn't say what happens when a code is scanned twice.
    subject: What happens when a code is scanned twice
    question: What happens when the same ticket or code is presented a second time?
    why: It is either a copy or someone coming back in.
    options:
      - text: Staff see when it was first used, and decide
        recommended: copies are caught and re-entry is possible
        statement: A second scan shows when the code was first used, and staff decide.
        scenarios:
          - A code was scanned an hour ago | It is scanned again | Staff see a warning
      - text: It is refused
        statement: A code works once.
        scenarios:
          - A code was scanned an hour ago | It is scanned again | It is refused
    fires: [Check attendees in by QR code]
    quiet: [Check in the code]

  - id: offline
    impact: high
    when: [qr|scan|ticket|attendee|door]
    answered: [offline]
    gap: It doesn't say whether check-in works without a connection.
    subject: Whether check-in works without a connection
    question: Must check-in keep working when the connection drops?
    why: Crowded venues lose signal, and offline doors can't see each other's scans.
    options:
      - text: Yes, catching up afterwards
        recommended: the queue keeps moving
        statement: Check-in works offline from a downloaded list and catches up afterwards.
        scenarios:
          - The connection is down | Someone arrives | They are checked in
      - text: "No"
        statement: Check-in needs a connection.
        scenarios:
          - The connection is down | Someone arrives | They have to wait
    fires: [Check attendees in by QR code]
    quiet: [Check in the code]

  - id: window
    impact: high
    unless: [scan|attendee|door|ticket]
    gap: It doesn't say when people can check themselves in.
    subject: When people can check themselves in
    question: How early can people check themselves in, and must they be on site?
    why: Someone who checks in from home holds up the queue.
    options:
      - text: On site, from 30 minutes before
        recommended: checked in means present
        statement: People can check in on site from 30 minutes before their time.
        scenarios:
          - Someone is at home, hours early | They try to check in | It is refused
      - text: From anywhere, from a day before
        statement: People can check in from anywhere from a day before their time.
        scenarios:
          - Someone is at home, hours early | They try to check in | They are checked in
    fires: [Patients can check in from their phone]
    quiet: [Check in the code]

  - id: late
    impact: high
    unless: [scan|attendee|door|ticket|guest|hotel]
    gap: It doesn't say what happens to a late arrival.
    subject: What happens to a late arrival
    question: Can someone who arrives late still check themselves in?
    why: Their slot may have gone.
    options:
      - text: Not after 10 minutes; they are sent to the desk
        recommended: staff can fit them in or rebook
        statement: People more than 10 minutes late are sent to the desk.
        scenarios:
          - Someone is 20 minutes late | They try to check in | They are sent to the desk
      - text: Yes, marked as late
        statement: Late arrivals can check in and are marked as late.
        scenarios:
          - Someone is 20 minutes late | They try to check in | They are checked in as late
    fires: [Patients can check in from their phone]
    quiet: [Check in the code]
