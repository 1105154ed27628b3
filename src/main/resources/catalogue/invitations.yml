topic: Invitations
in: [brief]
process: true
noun: invitation
when:
  - invite ... <person>|people|friend|other|someone|collaborator|team|coworker
  - send ... invite|invitation
  - invite|invitation link
unless:
  - meeting|calendar|event|party|wedding|interview|survey|review|rsvp
  - install|sms|group-chat
  - domain
  - resend|re-send|revoke|cancel|withdraw|expire ... invite|invitation
  - pending invite|invitation
  - invite|invitation ... expire
concerns:
  - id: sender
    impact: high
    when: [friend]
    answered: [prefilled|pre-filled|editable|automatic*]
    gap: It doesn't say whether an invitation goes out without the person seeing it.
    subject: How invitations to friends go out
    question: Does the person see and send each invitation themselves?
    why: Messages sent in someone's name without their say feel like spam to both sides.
    options:
      - text: Yes, from a ready-made text that they can change
        recommended: nothing goes out in their name unseen
        statement: An invitation opens as a ready-made message with a link, which the person can change and sends themselves.
        scenarios:
          - A friend was picked | The person closes the message | Nothing is sent
      - text: No, they pick the friends and it is sent for them
        statement: Once the person picks friends, a standard invitation is sent to each of them.
        scenarios:
          - Three friends were picked | The person confirms | Each gets the standard invitation
    fires: [Invite a friend by text message]
    quiet: [Invite colleagues to the workspace]

  - id: repeat
    impact: high
    when: [friend]
    answered: [once|again|every-time|each-time]
    gap: It doesn't say whether the same friend can be invited again.
    subject: Inviting the same friend again
    question: Can a friend who ignored an invitation be invited again?
    why: Repeated invitations annoy people who have already decided.
    options:
      - text: Yes, but the app shows that they were already invited
        recommended: the person decides, knowing the facts
        statement: A friend who was already invited is marked as such and can be invited again.
        scenarios:
          - A friend was invited last week | The person opens the list to invite from | That friend is marked as invited
      - text: No, once only
        statement: A person can invite each friend only once.
        scenarios:
          - A friend was invited last week | The person tries again | It is refused
    fires: [Invite a friend by text message]
    quiet: [Invite each friend once]

  - id: who
    impact: high
    point: who-may
    unless: [friend]
    answered: [admin|administrator|owner|manager|anyone|permission, ^ as a|an, only ... can|may]
    gap: It doesn't say who may invite people.
    subject: Who can invite
    question: Who may invite people?
    why: Each invitation lets someone new see what is inside.
    options:
      - text: Admins only
        recommended: someone stays in control of who gets in
        statement: Only admins can invite people.
        scenarios:
          - Someone is not an admin | They try to invite a person | It is refused
      - text: Any member
        statement: Any member can invite people.
        scenarios:
          - Someone is an ordinary member | They invite a person | The invitation is sent
    fires: [Invite teammates to a workspace]
    quiet: [Admins invite teammates, Invite people to a meeting]

  - id: forwarding
    unless: [friend, invite & install|download]
    impact: high
    answered: [single-use|one-time|reusable|anyone-with]
    gap: It doesn't say whether a forwarded invitation works.
    subject: Who can use an invitation
    question: If an invitation is forwarded, can someone else use it?
    why: A reusable link is handy for groups, but can let strangers in.
    options:
      - text: No, it works once, for the person invited
        recommended: only the intended person gets in
        statement: An invitation works once, and only for the person it was sent to.
        scenarios:
          - An invitation was forwarded | Someone else tries to accept it | It is refused
      - text: Yes, anyone with the link can join
        statement: Anyone with an invitation link can join until it is withdrawn or expires.
        scenarios:
          - An invitation was forwarded | Someone else accepts it | They join
    fires: [Invite teammates to a workspace]
    quiet: [Send single-use invitations, Invite a friend by text message]

  - id: access
    impact: high
    unless: [friend]
    answered: [role|permission|viewer|read-only|edit*|view]
    gap: It doesn't say what invited people can do once they join.
    subject: What invited people can do
    question: What can someone do once they accept an invitation?
    why: A newcomer could see or change more than was intended.
    options:
      - text: What the inviter picks, up to the inviter's own rights
        recommended: guests and colleagues can be treated differently
        statement: The inviter picks the newcomer's rights, which cannot exceed their own.
        scenarios:
          - Someone was invited to view only | They accept and try to edit | It is refused
      - text: The same as any ordinary member
        statement: Everyone who accepts an invitation becomes an ordinary member.
        scenarios:
          - Someone was invited | They accept | They have an ordinary member's rights
    fires: [Invite teammates to a workspace]
    quiet: [Invite teammates and pick their role]

  - id: expiry
    unless: [friend]
    impact: medium
    answered: [expir*, <number> <time-unit>]
    gap: It doesn't say how long an invitation lasts.
    subject: How long invitations last
    question: How long does an invitation stay valid?
    why: A forgotten invitation is a way in.
    options:
      - text: 7 days
        recommended: old emails stop being a way in
        statement: An invitation expires after 7 days and can be sent again.
        section: edge_cases
        scenarios:
          - An invitation is 8 days old | It is opened | It is refused as expired
      - text: Until it is withdrawn
        statement: An invitation is valid until it is withdrawn.
        section: edge_cases
        scenarios:
          - An invitation is a year old | It is accepted | The person joins
    fires: [Invite teammates to a workspace]
    quiet: [Send invitations that expire]
