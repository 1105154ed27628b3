topic: Giving away paid pieces
for: feature
in: [brief, app]
when: [gift ... article|story, gift link, share ... paywalled|paid|premium article]
concerns:
  - id: reach
    impact: high
    gap: It doesn't say who can use a gift link.
    subject: Who can use a gift link
    question: Does a gifted link work for anyone who has it, or for one person?
    why: One link on social media frees the piece for all.
    options:
      - text: Anyone, for 14 days
        recommended: it brings new readers with no sign-up
        statement: A gift link opens its piece for anyone for 14 days.
        scenarios:
          - A gift link is posted publicly | Many people open it | They can all read it
      - text: Only the first person to open it
        statement: A gift link works only for the first person to open it.
        scenarios:
          - A gift link is posted publicly | Many people open it | Only the first can read it
    fires: [Let subscribers gift an article to a friend]
    quiet: [Write an article about gifts]

  - id: quota
    impact: high
    answered: [<number>]
    gap: It doesn't say how many pieces can be gifted.
    subject: How many pieces can be gifted
    question: How many pieces can a subscriber give away?
    why: Unlimited gifts are a shared subscription.
    options:
      - text: 10 a month
        recommended: it is generous and bounded
        statement: A subscriber can gift 10 pieces a month.
        scenarios:
          - A subscriber has gifted ten this month | They gift another | It is refused
      - text: Any number
        statement: A subscriber can gift any number of pieces.
        scenarios:
          - A subscriber has gifted ten this month | They gift another | It is gifted
    fires: [Let subscribers gift an article to a friend]
    quiet: [Write an article about gifts]
