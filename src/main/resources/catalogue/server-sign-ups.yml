topic: Who may join a server
for: feature
in: [brief, app]
when:
  - registration|sign-up|signup & approval|approve|closed|close|invite-only|limit|captcha|spam|bot|reason
  - invite code|link|system & instance|server|domain|registration
  - choose|pick|select ... =server|=instance & sign-up|signup|onboarding|login|log-in|new
needs: [=instance|=instances|federat*|toot|fediverse|timeline|feed|tl]
concerns:
  - id: control
    impact: high
    subject: Who decides how people join a server
    answered: [admin*|setting|option]
    gap: It doesn't say who decides how people join a server.
    question: Is this each admin's choice for their own server, or the same on every server?
    why: A family server and a public one need opposite rules.
    options:
      - text: Each admin's choice, unchanged until they make it
        recommended: communities differ
        statement: How people join is each admin's choice, unchanged until they make it.
        scenarios:
          - An admin runs a server | They open its settings | They can choose
      - text: The same on every server
        statement: How people join is the same on every server.
        scenarios:
          - An admin runs a server | They open its settings | There is no setting
    fires: [Approve registrations on my instance]
    quiet: [Approve registrations for the event]

  - id: turned-away
    impact: high
    subject: What someone who can't join yet sees
    answered: [message|waiting|redirect]
    gap: It doesn't say what someone who can't join yet sees.
    question: What does someone see who can't join straight away?
    why: A dead end loses them to the whole network.
    options:
      - text: The reason, what happens next, and a link to other servers
        recommended: they aren't lost
        statement: Someone who can't join at once sees the reason, what happens next, and a link to other servers.
        scenarios:
          - Joining is restricted | A visitor tries to sign up | They have a next step
      - text: Only that they can't join now
        statement: Someone who can't join at once sees only that they can't join now.
        scenarios:
          - Joining is restricted | A visitor tries to sign up | There is no next step
    fires: [Approve registrations on my instance]
    quiet: [Approve registrations for the event]

  - id: invited
    impact: high
    subject: Whether an invitation skips a server's checks
    answered: [invite]
    gap: It doesn't say whether an invitation skips a server's checks.
    question: Does an invitation from a member skip the restriction?
    why: One leaked link could let in a crowd.
    options:
      - text: Yes, it skips the restriction, for a limited number of uses
        recommended: members can vouch for friends
        statement: Where joining is restricted, an invitation skips the restriction, for a limited number of uses.
        scenarios:
          - Joining is restricted | An invited person signs up | They are let in
      - text: No, it makes no difference
        statement: Where joining is restricted, an invitation makes no difference.
        scenarios:
          - Joining is restricted | An invited person signs up | They are treated like anyone
    fires: [Approve registrations on my instance]
    quiet: [Approve registrations for the event]
