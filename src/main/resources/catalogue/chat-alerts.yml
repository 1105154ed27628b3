topic: Posting to team chat
for: feature
in: [brief]
process: true
when:
  - post|send|push|notify|alert|announce|message & slack|=teams|discord & when|whenever|if|notification|alert|=new|=updates
  - slack|=teams notification|alert
needs: [slack|discord, microsoft|ms =teams, to|in|via =teams, =teams channel]
concerns:
  - id: where
    point: notification-channel
    impact: high
    answered: [channel|dm|direct-message, get|receive a slack|=teams message]
    gap: It doesn't say where in chat a message goes.
    subject: Where in chat a message goes
    question: Does it go to one shared channel, or privately to the people concerned?
    why: A channel informs everyone; only a direct message makes someone responsible.
    options:
      - text: A channel that an admin picks
        recommended: the whole team sees it
        statement: The message goes to a channel that an admin picks.
        scenarios:
          - The event happens | The message is sent | It appears in that channel
      - text: Privately to the people concerned
        statement: The message goes privately to the people concerned.
        scenarios:
          - The event happens | The message is sent | Only they get it
    fires: [Post to Slack when a deal is won]
    quiet: [Sign in with Slack]

  - id: detail
    impact: high
    answered: [include|including]
    gap: It doesn't say how much a chat message reveals.
    subject: How much a chat message reveals
    question: May the message show details such as names and amounts to people who can't see them in the product?
    why: Everyone in the channel can read it, guests included.
    options:
      - text: Yes, the key details and a link
        recommended: it is useful without a click
        statement: The chat message holds the key details and a link.
        scenarios:
          - A reader has no access to the record | The message arrives | They see the key details
      - text: No, only what happened and a link
        statement: The chat message says only what happened, with a link that needs sign-in.
        scenarios:
          - A reader has no access to the record | The message arrives | They see no details
    fires: [Post to Slack when a deal is won]
    quiet: [Sign in with Slack]

  - id: acting
    when: [approv*|request|assign|ticket|task|lead|incident]
    impact: high
    answered: [button]
    gap: It doesn't say whether people can act from chat.
    subject: Whether people can act from chat
    question: Can people act on it from the chat, or only follow a link?
    why: Buttons need each chat account tied to an account here.
    options:
      - text: Only follow a link
        recommended: there is far less to set up
        statement: The chat message links to the record and has no actions.
        scenarios:
          - A message has arrived | Someone wants to act on it | They follow the link
      - text: Yes, with buttons in the message
        statement: People with a linked account can act through buttons in the chat message.
        scenarios:
          - A message has arrived | Someone wants to act on it | They press a button
    fires: [Post to Slack when a new lead arrives]
    quiet: [Sign in with Slack]
