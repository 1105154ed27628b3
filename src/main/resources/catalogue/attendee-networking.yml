topic: Attendees meeting each other
for: feature
in: [brief, app]
when: [attendee|delegate ... network|connect|meet|message & each-other|other|another, attendee directory|networking|matchmaking]
concerns:
  - id: listed
    impact: high
    gap: It doesn't say whether attendees are listed by default.
    subject: Whether attendees are listed by default
    question: Is every attendee visible to the others, or only those who opt in?
    why: Registering is not agreeing to be found.
    options:
      - text: Only those who opt in
        recommended: nobody is exposed
        statement: Only attendees who opt in are visible to others.
        scenarios:
          - Someone only registered | Another attendee searches | They are not found
      - text: Everyone, unless they opt out
        statement: Attendees are visible to each other unless they opt out.
        scenarios:
          - Someone only registered | Another attendee searches | They are found
    fires: [Attendees can network with each other in the app]
    quiet: [Attendees connect to the wifi]

  - id: contact
    impact: high
    point: messaging.who-can-write
    gap: It doesn't say how attendees make contact.
    subject: How attendees make contact
    question: Can anyone write to anyone, or must the other person accept first?
    why: Sales people will write to the whole list.
    options:
      - text: They must accept first
        recommended: it stops mass pitching
        statement: An attendee must accept a request before another can write to them.
        scenarios:
          - One attendee writes to a stranger | It is sent | A request is sent
      - text: Anyone can write
        statement: Any visible attendee can be written to.
        scenarios:
          - One attendee writes to a stranger | It is sent | The message arrives
    fires: [Attendees can network with each other in the app]
    quiet: [Attendees connect to the wifi]
