topic: Getting in touch
kind: frame
in: [brief]
noun: recipient
when:
  - ^ =contact|=email|=message|communicate-with|communicate-directly-with|report-to|reply-to|respond-to|reach-out-to|talk-to|write-to|=discuss|=collaborate-with|chat-with|speak-to|speak-with|get-in-touch-with|=reach|get-help|get-support|=answer|=ask
unless: [^ ask ... what|why|for|whether|if|to|how|which|about]
concerns:
  - id: channel
    point: getting-in-touch
    answered: [form|chat|phone|in-app|inbox]
    impact: high
    gap: It doesn't say how messages to <thing> travel.
    subject: How messages to <thing> travel
    question: Where does the conversation take place?
    why: Showing an address takes an hour; an inbox inside the product takes weeks.
    options:
      - text: It starts in a form and goes on by email
        recommended: addresses stay private and there is no inbox to build
        statement: The first message is written in a form and delivered by email, where replies continue.
        scenarios:
          - The form is filled in | <A user> sends it | The recipient gets an email that they can reply to
      - text: Inside the product, with the history kept
        statement: Messages and replies are exchanged inside the product, which keeps the history.
        scenarios:
          - A reply has come | <A user> opens the conversation | All its messages are shown
      - text: In people's own email; only the address is shown
        statement: The product shows the address and sends nothing itself.
        scenarios:
          - The address is shown | <A user> selects it | Their own email program opens
    fires: [Buyers can contact the seller]
    quiet: [Contact the seller through a form]

  - id: recipient
    when: [administrators|admins|admin|support|staff|team|provider|organizers|organisers|office]
    answered: [shared|assigned|rota]
    impact: high
    gap: It doesn't say who receives a message for <thing>.
    subject: Who receives a message for <thing>
    question: Who exactly receives a message meant for <thing>?
    why: A message to everyone is often answered by nobody.
    options:
      - text: One shared address
        recommended: it doesn't depend on one person being in
        statement: A message for <thing> goes to one shared address.
        scenarios:
          - One of them is away | A message is sent | The others can read it
      - text: A person whom the sender picks
        statement: A message for <thing> goes to the person whom the sender picks.
        scenarios:
          - The sender has picked a person | The message is sent | Only that person gets it
    fires: [Contact the organisers]
    quiet: [Contact the seller]
