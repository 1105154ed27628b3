topic: One record under several others
for: feature
in: [brief]
process: true
when:
  - link|associate|assign|attach|relate a|one|an ... to|with multiple|several|more-than-one
  - contact|task|deal|product|document|project ... belong to multiple|several|more-than-one
  - multiple|several assignee|owner
  - parent company|account
  - account|company hierarchy
unless: [device|chat]
concerns:
  - id: main
    unless: [parent|hierarchy]
    impact: high
    answered: [primary|main]
    gap: It doesn't say whether one link is the main one.
    subject: Whether one link is the main one
    question: Is one of them the main one, or are they all equal?
    why: Lists, exports and integrations often have room for only one.
    options:
      - text: One is the main one
        recommended: whatever expects one keeps working
        statement: Where a record has several links, one is marked as the main one.
        scenarios:
          - A record has two links | It is shown in a list | The main one is shown
      - text: All equal
        statement: All of a record's links are equal.
        scenarios:
          - A record has two links | It is shown in a list | Both are shown
    fires: [Link a contact to multiple companies]
    quiet: [Link a contact to a company]

  - id: totals
    impact: high
    answered: [count]
    gap: It doesn't say how a shared record counts in totals.
    subject: How a shared record counts in totals
    question: In totals, does it count under each of them, or only once?
    why: Counted under each, the parts add up to more than the whole.
    options:
      - text: Under each, but once in the overall total
        recommended: each view is complete and the total is right
        statement: A shared record counts under each of its links, and once in the overall total.
        scenarios:
          - A record is under two others | Totals are shown | The overall total counts it once
      - text: Only under one
        statement: A shared record counts under only one of its links.
        scenarios:
          - A record is under two others | Totals are shown | It counts under one
    fires: [Link a contact to multiple companies]
    quiet: [Link a contact to a company]

  - id: inherited
    when: [parent|hierarchy]
    impact: high
    answered: [access|permission]
    gap: It doesn't say whether access follows a hierarchy.
    subject: Whether access follows a hierarchy
    question: Does someone who can see the parent also see everything under it?
    why: Subsidiaries often have different owners.
    options:
      - text: No, only its name and totals
        recommended: existing access rules hold
        statement: Access to a parent shows only the names and totals of the records under it.
        scenarios:
          - Someone can see a parent | They open a record under it | They see its name and totals
      - text: "Yes"
        statement: Access to a parent includes everything under it.
        scenarios:
          - Someone can see a parent | They open a record under it | It opens
    fires: [Support parent companies]
    quiet: [Link a contact to a company]
