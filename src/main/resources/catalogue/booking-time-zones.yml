topic: Time zones of bookings
for: feature
in: [brief]
when: [time-zone|timezone & appointment|booking|class|lesson|webinar|session|slot|event]
unless: [log|cron|server|database]
concerns:
  - id: place
    impact: high
    point: time-zone
    gap: It doesn't say which time zone an in-person booking shows.
    subject: Which time zone an in-person booking shows
    question: For something that takes place in person, is the time shown in the venue's zone or the viewer's?
    why: A traveller who books ahead would turn up at the wrong hour.
    options:
      - text: The venue's; online ones use the viewer's
        recommended: it matches the clock they will be looking at
        statement: In-person times are shown in the venue's zone and online ones in the viewer's, always named.
        scenarios:
          - Someone books a visit from another time zone | They view the time | They see the venue's time
      - text: Always the viewer's
        statement: Times are always shown in the viewer's zone, named.
        scenarios:
          - Someone books a visit from another time zone | They view the time | They see their own time
    fires: [Show appointment times in the customer's time zone]
    quiet: [Store log events in the server time zone]

  - id: messages
    impact: high
    gap: It doesn't say which time zone messages use.
    subject: Which time zone messages use
    question: Which zone do emails and reminders use, where we can't see the device?
    why: They may have travelled since booking.
    options:
      - text: The one shown when booking, named in the message
        recommended: all messages agree
        statement: Messages use the time zone shown when booking, and name it.
        scenarios:
          - Someone booked from abroad | A reminder is sent | It matches their confirmation
      - text: The one in their profile, named in the message
        statement: Messages use the time zone in the person's profile, and name it.
        scenarios:
          - Someone booked from abroad | A reminder is sent | It uses their profile's zone
    fires: [Show appointment times in the customer's time zone]
    quiet: [Store log events in the server time zone]
