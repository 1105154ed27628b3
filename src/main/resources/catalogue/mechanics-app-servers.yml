topic: A change to an app that runs on many servers
kind: mechanics
in: [app]
needs: [=instance|=instances|federat*|fediverse]
concerns:
  - id: who-decides
    impact: high
    point: setting-reach
    lacks: [fault]
    when: [^ hide|disable|block|limit|restrict|exclude|include|filter, ^ follow|mute ... =instance|=instances|server|domain]
    unless: [my|your|own|you|<control>]
    answered: [admin*|moderator|per-user|user-level|user-setting|each-user|=users can|to, i|me want|would-like|can]
    overlaps: [admin]
    subject: Who decides on it
    gap: It doesn't say who decides on <doing>.
    question: "Who gets to <do>: each person for their own account, or the admin for the whole server?"
    why: One is a personal preference; the other is a policy that members have to live with.
    options:
      - text: Each person
        recommended: nobody has it imposed on them
        statement: Each person decides on <doing> for their own account.
        scenarios:
          - Two people share a server | One of them uses it | Nothing changes for the other
      - text: The admin, for the whole server
        statement: The admin decides on <doing> for the whole server.
        scenarios:
          - The admin uses it | A member signs in | It holds for them too
    fires: ["Option to hide vote totals\n\nMy instance is competitive."]
    quiet: ["Option to hide vote totals\n\nI want the admin of an instance to decide."]

  - id: remote
    impact: high
    lacks: [fault]
    when:
      - ^ show|see|view|list|search|find|discover|browse|count|display ... =posts|=replies|=comments|=followers|=likes|content|=accounts|=users
    unless: [own|my|your|top|only|=as]
    answered: [fetch|backfill|local*]
    overlaps: [server]
    subject: Whether other servers are covered
    gap: It doesn't say whether <doing> covers other servers.
    question: Does <doing> cover only what this server already holds, or must it fetch what is missing from other servers?
    why: Fetching is slower and can fail; without it the result is incomplete.
    options:
      - text: Only what this server holds
        recommended: it is quick and can't be held up by others
        statement: <Doing> uses only what this server already holds.
        scenarios:
          - Another server has more | Someone uses the feature | That part is left out
      - text: Fetch what is missing
        statement: <Doing> fetches what is missing from the other servers.
        scenarios:
          - Another server has more | Someone uses the feature | That part is included
    fires: ["Show older posts of an author\n\nMy instance is small."]
    quiet: ["Show older posts of an author\n\nMy instance should fetch them."]
