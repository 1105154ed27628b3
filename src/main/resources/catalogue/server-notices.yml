topic: Announcements and rules of a server
for: feature
in: [brief, app]
when:
  - announcement|motd|message-of-the-day
  - instance|server|domain|community rules|terms|description
  - code-of-conduct|terms-of-service & instance|server|domain|sign-up|admin
  - message|sms|msg|=texts|notice|email to all user|member
needs: [=instance|=instances|toot|federat*|timeline|feed|tl|fediverse]
concerns:
  - id: place
    impact: high
    subject: Where a server's notice is shown
    answered: [banner|page|email|sign-up|timeline|feed|tl]
    gap: It doesn't say where a server's notice is shown.
    question: "Where do members see it: as a banner in the app, among notifications, or on a page they must look for?"
    why: The more surely it is seen, the more it interrupts.
    options:
      - text: As a banner until dismissed, and on the server's information page
        recommended: it is seen once and can be found again
        statement: A server's notice is shown as a banner until dismissed, and on the server's information page.
        scenarios:
          - An admin publishes one | A member opens the app | The banner is shown
      - text: On the server's information page only
        statement: A server's notice is shown on the server's information page only.
        scenarios:
          - An admin publishes one | A member opens the app | Nothing interrupts them
    fires: [Announcements from the admin of my instance]
    quiet: [Announcements for the school]

  - id: accept
    impact: high
    subject: Whether members must acknowledge a notice
    answered: [accept|agree|acknowledge|dismiss*]
    gap: It doesn't say whether members must acknowledge a notice.
    question: Must members acknowledge it, including existing members when it changes?
    why: Rules that nobody saw are hard to enforce.
    options:
      - text: No, it can be dismissed, and blocks nothing
        recommended: it doesn't lock people out
        statement: A new or changed notice can be dismissed, and blocks nothing.
        scenarios:
          - A notice has changed | A member opens the app | They carry on
      - text: Yes, it must be accepted before going on
        statement: A new or changed notice must be accepted before going on.
        scenarios:
          - A notice has changed | A member opens the app | They must accept it
    fires: [Announcements from the admin of my instance]
    quiet: [Announcements for the school]

  - id: reach
    impact: high
    subject: Who sees a server's notice
    answered: [local|public|visitor]
    gap: It doesn't say who sees a server's notice.
    question: Is it only for this server's members, or also for visitors and other servers?
    why: Maintenance notes and rules have different audiences.
    options:
      - text: Members, and visitors if the admin marks it public
        recommended: the admin decides
        statement: A server's notice is visible to members, and visitors if the admin marks it public.
        scenarios:
          - A visitor isn't signed in | They open the server's page | They see only public ones
      - text: Members only
        statement: A server's notice is visible to members only.
        scenarios:
          - A visitor isn't signed in | They open the server's page | They see none
    fires: [Announcements from the admin of my instance]
    quiet: [Announcements for the school]
