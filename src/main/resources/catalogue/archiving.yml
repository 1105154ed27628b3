topic: Archiving
process: true
for: feature
noun: item
when:
  - archive ... chat|conversation|project|task|message|note|card|board|thread|channel|email|item|post|order|ticket|course
unless:
  - zip|tar|web|internet|the|an|digital archive
  - =archived
  - archive all
  - deal|lead|task|project|opportunity & no-activity|inactivity|untouched|stale|stalled
concerns:
  - id: meaning
    impact: high
    subject: What archiving does
    answered: [read-only|readonly|hide|hidden|search*|freeze|frozen]
    gap: It doesn't say what changes when something is archived.
    question: What changes when something is archived?
    why: To some it means tidied away; to others it means closed for good.
    options:
      - text: It leaves the main list, and can still be found and brought back
        recommended: it tidies up and loses nothing
        statement: Something archived leaves the main list, can still be found in the archive, and can be brought back.
        scenarios:
          - Something is archived | <A user> brings it back | It is in the main list, unchanged
      - text: It also can't be changed until it is brought back
        statement: Something archived leaves the main list and cannot be changed until it is brought back.
        scenarios:
          - Something is archived | <A user> tries to change it | It is refused
    fires: [Let people archive projects]
    quiet: [Archive a project to make it read-only, Download a zip archive of the project]

  - id: activity
    impact: high
    subject: New activity after archiving
    when: [chat|conversation|thread|channel|email|ticket]
    answered: [new message|reply|activity, stay|remain|unarchive]
    gap: It doesn't say what happens when something archived gets a new message.
    question: If a new message arrives in something archived, does it come back?
    why: If it stays hidden, messages get missed; if it returns, it has to be archived again.
    options:
      - text: Yes, unless it is muted
        recommended: nothing is missed, and noisy ones can stay away
        statement: A new message brings an archived conversation back, unless it is muted.
        scenarios:
          - An unmuted conversation is archived | A message arrives | It is back in the main list
      - text: No, it stays archived
        statement: An archived conversation stays archived when a new message arrives.
        scenarios:
          - A conversation is archived | A message arrives | It stays in the archive, marked unread
    fires: [Let people archive chats]
    quiet: [Archive chats until a new message arrives]

  - id: totals
    for: feature
    in: [brief]
    when: [project|task|board|card|order]
    impact: high
    answered: [report|search]
    gap: It doesn't say whether archived work counts in reports.
    subject: Whether archived work counts in reports
    question: Does archived work still count in reports and turn up in search?
    why: Last year's totals would otherwise shrink whenever someone tidies up.
    options:
      - text: It counts in reports; search finds it on request
        recommended: history stays true
        statement: Archived work counts in reports, and search includes it on request.
        scenarios:
          - A project is archived | A report on its period is run | It is counted
      - text: No, it is left out of both
        statement: Archived work is left out of reports and search.
        scenarios:
          - A project is archived | A report on its period is run | It is not counted
    fires: [Archive completed projects]
    quiet: [Archive a chat]
