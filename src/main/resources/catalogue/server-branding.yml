topic: Restyling a server
for: feature
in: [brief, app]
when:
  - custom|own css|stylesheet|logo|favicon|branding|mascot|landing-page
  - landing|about|front page & =instance|admin
  - instance|server|domain logo|icon|theme|banner|thumbnail|name
needs: [=instance|=instances|toot|federat*|fediverse]
concerns:
  - id: pages
    impact: high
    subject: Which pages a server's own look covers
    answered: [public|landing|about|everywhere]
    gap: It doesn't say which pages a server's own look covers.
    question: Does it cover only the public pages, or the signed-in app as well?
    why: Changes to the app can break with each update.
    options:
      - text: Public pages and the app, but never the settings
        recommended: a mistake can always be undone
        statement: A server's own look applies to public pages and the app, but never the settings.
        scenarios:
          - An admin has set it | A member signs in | The app has it
      - text: Public pages only
        statement: A server's own look applies to public pages only.
        scenarios:
          - An admin has set it | A member signs in | The app is unchanged
    fires: [Custom CSS for my instance]
    quiet: [Custom CSS for the invoice]

  - id: members
    impact: high
    subject: Whether members can decline a server's look
    answered: [override|opt-out|per-user]
    gap: It doesn't say whether members can decline a server's look.
    question: Can members switch back to the standard look?
    why: An admin's taste may be unreadable for some.
    options:
      - text: The default, which members can turn off
        recommended: nobody is shut out
        statement: A server's own look is the default, which members can turn off.
        scenarios:
          - A member finds it hard to read | They open their settings | They can turn it off
      - text: Fixed for all members
        statement: A server's own look is fixed for all members.
        scenarios:
          - A member finds it hard to read | They open their settings | They can't
    fires: [Custom CSS for my instance]
    quiet: [Custom CSS for the invoice]

  - id: editing
    impact: high
    subject: How an admin sets a server's look
    answered: [admin-panel|settings|file|env*]
    gap: It doesn't say how an admin sets a server's look.
    question: Is it set from the admin pages, or by files on the server?
    why: Many admins rent a server and can't touch its files.
    options:
      - text: From the admin pages, taking effect at once
        recommended: it needs no deployment
        statement: A server's look is set from the admin pages, taking effect at once.
        scenarios:
          - An admin has no access to files | They want to change it | They can
      - text: By files on the server
        statement: A server's look is set by files on the server.
        scenarios:
          - An admin has no access to files | They want to change it | They can't
    fires: [Custom CSS for my instance]
    quiet: [Custom CSS for the invoice]
