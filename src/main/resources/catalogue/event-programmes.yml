topic: Event agendas
for: feature
in: [brief, app]
when:
  - personal|own|custom agenda|schedule & attendee|conference|session|delegate
  - attendee|delegate & bookmark|favourite|favorite|save|pick|choose & session|talk|workshop
concerns:
  - id: place
    impact: high
    gap: It doesn't say whether adding a session reserves a place.
    subject: Whether adding a session reserves a place
    question: Does adding a session reserve a seat, or is it only a bookmark?
    why: People will assume that they can get in.
    options:
      - text: It reserves a seat where seats are limited
        recommended: nobody is turned away at the door
        statement: Adding a session with limited seats reserves one.
        scenarios:
          - A session has limited seats | An attendee adds it | A seat is reserved
      - text: Only a bookmark
        statement: Adding a session reserves nothing.
        scenarios:
          - A session has limited seats | An attendee adds it | No seat is reserved
    fires: [Let attendees build a personal agenda]
    quiet: [Add an agenda to the meeting]

  - id: overlap
    impact: high
    gap: It doesn't say whether sessions can overlap in an agenda.
    subject: Whether sessions can overlap in an agenda
    question: Can someone add two sessions that overlap?
    why: People like to decide on the day, but hold seats they won't use.
    options:
      - text: Yes, with a warning, but only one seat
        recommended: they can keep options open
        statement: Overlapping sessions can be added with a warning, and at most one holds a seat.
        scenarios:
          - Two sessions overlap | An attendee adds both | Both are added with a warning
      - text: "No"
        statement: Overlapping sessions can't both be added.
        scenarios:
          - Two sessions overlap | An attendee adds both | The second is refused
    fires: [Let attendees build a personal agenda]
    quiet: [Add an agenda to the meeting]
