topic: Pinning chats and messages
for: feature
in: [brief, app]
when:
  - pin|unpin|stick|sticky ... chat|conversation|convo|contact|group|message|sms|msg|=texts
  - favourite|favorite|fav|fave =contacts|=chats
  - keep ... chat|conversation|convo ... top
unless: [pin code|number|lock, a|my|the pin]
concerns:
  - id: order
    impact: high
    subject: How pinned chats are ordered
    answered: [order|drag]
    gap: It doesn't say how pinned chats are ordered.
    question: Do pinned ones keep a fixed order, or move up with new messages?
    why: A fixed order can be tapped without looking.
    options:
      - text: As pinned, and can be dragged
        recommended: they are always where expected
        statement: Pinned items are ordered as pinned, and can be dragged.
        scenarios:
          - Two are pinned | The lower one has news | It stays in place
      - text: By latest activity
        statement: Pinned items are ordered by latest activity.
        scenarios:
          - Two are pinned | The lower one has news | It moves up
    fires: [Pin chats to the top]
    quiet: [Protect my chats with a pin code]

  - id: many
    point: pins-and-favourites.how-many
    impact: high
    subject: How many chats or messages can be pinned
    answered: [up-to|maximum <number>, unlimited]
    gap: It doesn't say how many chats or messages can be pinned.
    question: How many can be pinned at once?
    why: Too many push everything else off the screen.
    options:
      - text: Up to five at once
        recommended: the rest stay in view
        statement: Of chats or messages, people can pin up to five at once.
        scenarios:
          - Five are pinned | Another is pinned | They are asked to unpin one
      - text: Any number
        statement: Of chats or messages, people can pin any number.
        scenarios:
          - Five are pinned | Another is pinned | It is pinned
    fires: [Pin chats to the top]
    quiet: [Protect my chats with a pin code]

  - id: whose
    point: pins-and-favourites.whose
    impact: high
    subject: Who a pinned message is pinned for
    when: [pin|unpin ... message|sms|msg|=texts]
    answered: [everyone|admin|only-me]
    gap: It doesn't say who a pinned message is pinned for.
    question: Is a message pinned for everyone in the chat, and who may do that?
    why: A shared pin can be replaced by anyone.
    options:
      - text: For everyone, by any member unless admins restrict it
        recommended: it works as a noticeboard
        statement: A message is pinned for everyone, by any member unless admins restrict it.
        scenarios:
          - A member pins a message | Another opens the chat | They see the pin
      - text: Only for the person who pins it
        statement: A message is pinned only for the person who pins it.
        scenarios:
          - A member pins a message | Another opens the chat | They see no pin
    fires: [Pin a message in a group]
    quiet: [Protect my chats with a pin code]
