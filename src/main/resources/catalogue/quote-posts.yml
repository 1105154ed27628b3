topic: Quoting posts
for: feature
when:
  - quote post|toot|=statuses|tweet|boost|reblog|repost|retweet|retoot|re-blog
  - quote a|an|other|another|someone ... post|toot|=statuses|tweet
  - boost|reblog|repost|retweet|retoot|re-blog with ... comment|commentary|text
  - comment & when|while boost|reblog|repost|retweet|retoot|re-blog
unless: [price|customer|sales]
concerns:
  - id: consent
    impact: high
    subject: Whether an author can refuse to be quoted
    answered: [consent|opt-in|opt-out|permission]
    gap: It doesn't say whether an author can refuse to be quoted.
    question: Can authors stop their posts from being quoted?
    why: Quoting is a common way to set a crowd on someone.
    options:
      - text: Up to the author, who can also withdraw a post from a quote
        recommended: it limits pile-ons
        statement: Being quoted is up to the author, who can also withdraw a post from a quote.
        scenarios:
          - An author has turned quoting off | Someone tries to quote them | They can't
      - text: Open for every public post
        statement: Being quoted is open for every public post.
        scenarios:
          - An author has turned quoting off | Someone tries to quote them | They can
    fires: [Add quote posts]
    quiet: [Send the customer a quote by post]

  - id: told
    impact: high
    subject: Whether a quoted author is told
    answered: [notif*]
    gap: It doesn't say whether a quoted author is told.
    question: Is the author notified, and does the quote appear among the replies?
    why: Otherwise people are talked about without knowing.
    options:
      - text: Its author is notified, and the quote starts its own thread
        recommended: they know, and their thread stays theirs
        statement: When a post is quoted, its author is notified, and the quote starts its own thread.
        scenarios:
          - A post is quoted | Its author opens the app | They see a notification
      - text: Its author is notified, and the quote is listed as a reply
        statement: When a post is quoted, its author is notified, and the quote is listed as a reply.
        scenarios:
          - A post is quoted | Its author opens the app | It is among the replies
      - text: Nobody is told
        statement: When a post is quoted, nobody is told.
        scenarios:
          - A post is quoted | Its author opens the app | They see nothing
    fires: [Add quote posts]
    quiet: [Send the customer a quote by post]

  - id: gone
    impact: high
    subject: What a quote shows of a changed or deleted post
    answered: [deleted|edited]
    gap: It doesn't say what a quote shows of a changed or deleted post.
    question: What does the quote show if the original is edited, deleted or not visible to the reader?
    why: A frozen copy outlives the author's wish to remove it.
    options:
      - text: The original as it is now, or a note that it is unavailable
        recommended: the author stays in control
        statement: A quote shows the original as it is now, or a note that it is unavailable.
        scenarios:
          - The original was deleted | Someone reads the quote | The note is shown
      - text: The original as it was when quoted
        statement: A quote shows the original as it was when quoted.
        scenarios:
          - The original was deleted | Someone reads the quote | The old text is shown
    fires: [Add quote posts]
    quiet: [Send the customer a quote by post]
