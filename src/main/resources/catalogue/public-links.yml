topic: Links for outsiders
for: feature
in: [brief]
process: true
when:
  - public|shareable|sharable|secret|read-only|guest link & dashboard|report|document|board|project|file|folder|view|page
  - share ... dashboard|report|board|project ... client|external|outside|publicly
  - embed ... dashboard|report|chart
concerns:
  - id: guard
    point: link-access
    impact: high
    answered: [password|expire|expiry]
    gap: It doesn't say what protects a shared link.
    subject: What protects a shared link
    question: Is having the link enough, or can it also need a password or run out?
    why: Links get forwarded, and stay in inboxes for years.
    options:
      - text: The link is enough, but the sharer can add a password or end date
        recommended: it is easy, and can be made safe
        statement: A shared link works for anyone who has it, unless its sharer has set a password or an end date, or withdrawn it.
        scenarios:
          - A link was forwarded | A stranger opens it | It opens unless it was protected
      - text: It always ends after 30 days
        statement: A shared link works for anyone who has it, for 30 days.
        scenarios:
          - A link was forwarded | A stranger opens it | It opens only within 30 days
    fires: [Share a dashboard with a public link]
    quiet: [Share a post with a friend]

  - id: depth
    point: sharing.rights
    when: [dashboard|report|chart]
    impact: high
    answered: [drill-down|download]
    gap: It doesn't say how much outsiders can reach.
    subject: How much outsiders can reach
    question: Can outsiders reach the data behind it, by filtering, clicking through or downloading?
    why: A harmless total can open onto every customer's name.
    options:
      - text: No, only what is on the page
        recommended: the sharer knows exactly what is exposed
        statement: Outsiders see only what is on the shared page.
        scenarios:
          - An outsider has it open | They click a figure | Nothing further opens
      - text: They can filter and download what is shown
        statement: Outsiders can filter the shared page and download its figures.
        scenarios:
          - An outsider has it open | They click a figure | They can filter and download
    fires: [Share a dashboard with a public link]
    quiet: [Share a post with a friend]
