topic: Restricting access by network
for: feature
process: true
when:
  - ip allowlist*|whitelist*|allow-list|white-list|restriction
  - restrict|limit|allow|allowlist|whitelist ... ... by|to|from ... ip & access|login|sign-in|admin
  - allowlist|whitelist ... ip|ips
  - only ... from ... office|corporate|company network|vpn
unless: [rate-limit|peer|node]
concerns:
  - id: lock-out
    impact: high
    answered: [lock-out|lockout]
    gap: It doesn't say what stops admins from locking themselves out.
    subject: What stops admins from locking themselves out
    question: What if an admin saves a list that would shut out their own address?
    why: One typo can lock everybody out, with nobody left to fix it.
    options:
      - text: It is refused
        recommended: there is always a way back in
        statement: A list of allowed addresses cannot be saved unless it includes the address of whoever saves it.
        scenarios:
          - A new list lacks the admin's address | They save it | It is refused, with the reason
      - text: It is saved after a warning; support can lift it
        statement: A list that shuts out its author is saved after a warning, and support can lift it.
        scenarios:
          - A new list lacks the admin's address | They save it | It is saved after a warning
    fires: [Restrict access to the admin panel by IP address]
    quiet: [Show the IP address of each session]

  - id: reach
    impact: high
    answered: [api|mobile|every-request]
    gap: It doesn't say which ways in the address restriction covers.
    subject: Which ways in the address restriction covers
    question: Does the restriction also cover the API, mobile apps and sessions that are already open?
    why: Covering them cuts off phones and integrations; not covering them leaves a way round.
    options:
      - text: Yes, every request is checked
        recommended: it leaves no way round
        statement: The address restriction is checked on every request, including the API and mobile apps.
        scenarios:
          - Someone is signed in | They move to an address that isn't allowed | Their next request is refused
      - text: No, only signing in
        statement: The address restriction is checked only at sign-in.
        scenarios:
          - Someone is signed in | They move to an address that isn't allowed | They can carry on
    fires: [Restrict access to the admin panel by IP address]
    quiet: [Show the IP address of each session]
