topic: Following a shop
for: feature
in: [brief]
when: [follow a|an|their|my|favourite|favorite ... shop|store|seller|brand|artist|organiser|organizer|instructor]
concerns:
  - id: gets
    impact: high
    point: feeds.effect
    gap: It doesn't say what following a shop brings.
    subject: What following a shop brings
    question: "What does someone get by following: messages, or only a list to come back to?"
    why: A shop that lists 50 items a day would flood them.
    options:
      - text: One daily message at most, which they can turn off
        recommended: they hear without being flooded
        statement: Followers get at most one message a day about what is new, and can turn it off.
        scenarios:
          - A followed shop adds 50 items | The day ends | They get one message
      - text: Only a list of what is new
        statement: Followers see what is new in a list and get no messages.
        scenarios:
          - A followed shop adds 50 items | The day ends | They get no message
    fires: [Let buyers follow a shop]
    quiet: [Follow a link]

  - id: known
    impact: high
    gap: It doesn't say whether a shop knows its followers.
    subject: Whether a shop knows its followers
    question: Can the one being followed see and contact their followers?
    why: It becomes a marketing list.
    options:
      - text: They see only the number
        recommended: followers stay private
        statement: Those who are followed see only how many follow them.
        scenarios:
          - A shop has followers | Its owner looks | They see a number
      - text: They can message them through the product
        statement: Those who are followed can message followers through the product, without seeing their addresses.
        scenarios:
          - A shop has followers | Its owner looks | They can send a message
    fires: [Let buyers follow a shop]
    quiet: [Follow a link]
