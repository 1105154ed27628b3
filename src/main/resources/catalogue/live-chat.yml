topic: Live chat with support
for: feature
in: [brief, app]
when: [live-chat|livechat, chat widget, chat with ... support|agent, support chat, hand-off|handoff|escalate|transfer ... human|live-agent]
unless: [attach*|screenshot|transcript|rate|rating|file]
concerns:
  - id: away
    impact: high
    point: messaging.nobody-there
    answered: [offline|after-hours|out-of-hours]
    gap: It doesn't say what happens when no agent is free.
    subject: What happens when no agent is free
    question: What happens when someone starts a chat and nobody is there to answer?
    why: A chat that is never answered is worse than none.
    options:
      - text: They leave a message and get a reply by email
        recommended: no enquiry is lost
        statement: With no agent available, a visitor leaves a message and gets a reply by email.
        scenarios:
          - No agent is available | A visitor starts a chat | They leave a message
      - text: The chat is hidden
        statement: The chat is offered only while an agent is available.
        scenarios:
          - No agent is available | A visitor starts a chat | No chat is offered
    fires: [Add live chat to the website]
    quiet: [Mute a group chat]

  - id: build
    impact: high
    when: [add|need|want|build|offer]
    unless: [human|live-agent]
    answered: [intercom|zendesk|drift|crisp]
    gap: It doesn't say whether live chat is built or bought.
    subject: Whether live chat is built or bought
    question: Is this a ready-made chat service placed on the site, or built into the product?
    why: Building it includes the agents' side too.
    options:
      - text: A ready-made service
        recommended: it takes days rather than months
        statement: Live chat uses a ready-made service, where agents answer.
        scenarios:
          - A visitor writes | An agent answers | They answer in that service
      - text: Built in, with our own agents' inbox
        statement: Live chat is built into the product, with an inbox for agents.
        scenarios:
          - A visitor writes | An agent answers | They answer in the product
    fires: [Add live chat to the website]
    quiet: [Mute a group chat]

  - id: known
    impact: high
    gap: It doesn't say what an agent knows about the person in a chat.
    subject: What an agent knows about the person in a chat
    question: Can anyone start a chat, and does the agent see who they are?
    why: Account matters can't be discussed with an unknown visitor.
    options:
      - text: Anyone; signed-in people are identified to the agent
        recommended: buyers can ask before signing up
        statement: Anyone can chat, and agents see the account only of signed-in people.
        scenarios:
          - A visitor is signed out | They start a chat | They chat as an unknown visitor
      - text: Only signed-in customers
        statement: Only signed-in customers can chat.
        scenarios:
          - A visitor is signed out | They start a chat | They are asked to sign in
    fires: [Add live chat to the website]
    quiet: [Mute a group chat]
