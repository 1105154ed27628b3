topic: Invitations that are waiting
for: feature
in: [brief]
process: true
when:
  - resend|re-send|revoke|cancel|withdraw|expire ... invite|invitation
  - pending invite|invitation
  - invite|invitation ... expire
unless: [meeting|calendar|event]
concerns:
  - id: old-link
    when: [resend|re-send|pending]
    impact: high
    answered: [invalidat*]
    gap: It doesn't say whether a resent invitation replaces the first.
    subject: Whether a resent invitation replaces the first
    question: After an invitation is sent again, does the first link still work?
    why: People often open the older email.
    options:
      - text: Yes, and the time allowed starts afresh
        recommended: whichever email they open works
        statement: Sending an invitation again keeps its link and restarts its time.
        scenarios:
          - An invitation was sent twice | The first link is opened | It works
      - text: No, only the newest works
        statement: Sending an invitation again cancels its earlier link.
        scenarios:
          - An invitation was sent twice | The first link is opened | It is refused, pointing to the newer email
    fires: [Resend or cancel a pending invite]
    quiet: [Invite teammates by email]

  - id: dead-link
    impact: high
    answered: [message]
    gap: It doesn't say what a dead invitation shows.
    subject: What a dead invitation shows
    question: What does someone see who opens an invitation that has expired or been cancelled?
    why: At a dead end they write to support, or give up.
    options:
      - text: Why it failed, with a way to ask for a new one
        recommended: they can still get in
        statement: An invalid invitation says why and offers to ask the inviter for a new one.
        scenarios:
          - An invitation is no longer valid | It is opened | They can ask for a new one
      - text: Only that it is no longer valid
        statement: An invalid invitation says only that it is no longer valid.
        scenarios:
          - An invitation is no longer valid | It is opened | It says that it is no longer valid
    fires: [Resend or cancel a pending invite]
    quiet: [Invite teammates by email]

  - id: seat
    impact: high
    answered: [seat|licence|license]
    gap: It doesn't say whether a waiting invitation takes a seat.
    subject: Whether a waiting invitation takes a seat
    question: Does an invitation that hasn't been accepted take up a seat?
    why: If not, more people can accept than there is room for.
    options:
      - text: It holds a seat, but isn't charged
        recommended: whoever accepts can get in
        statement: A waiting invitation holds a seat and is charged only once accepted.
        scenarios:
          - An invitation is waiting | Seats are counted | It holds one, free of charge
      - text: No, only once accepted
        statement: An invitation takes a seat only once accepted.
        scenarios:
          - An invitation is waiting | Seats are counted | It takes none
    fires: [Resend or cancel a pending invite]
    quiet: [Invite teammates by email]
