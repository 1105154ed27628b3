topic: Another way to reach support
for: feature
in: [brief]
when:
  - whatsapp|sms|messenger|instagram|email ... support channel
  - support|help via|over|on|through whatsapp|sms|messenger|instagram
  - email to ticket
  - create ... ticket from ... email|whatsapp|sms
concerns:
  - id: matched
    impact: high
    gap: It doesn't say how an outside message is matched to a customer.
    subject: How an outside message is matched to a customer
    question: How is someone who writes there matched to their account?
    why: An agent could give account details to a stranger.
    options:
      - text: By their number or address; others are treated as unknown
        recommended: known customers repeat nothing
        statement: A message is matched to an account by its number or address, and other senders are unknown.
        scenarios:
          - The sender is not on any account | They ask about an order | They are treated as unknown
      - text: They confirm with a code each time
        statement: A sender confirms their account with a code before it is discussed.
        scenarios:
          - The sender is not on any account | They ask about an order | They are sent a code
    fires: [Add WhatsApp as a support channel]
    quiet: [Support the WhatsApp sticker format]

  - id: threads
    impact: high
    gap: It doesn't say when an outside message starts a new ticket.
    subject: When an outside message starts a new ticket
    question: Does a new message join the person's open ticket, or start a new one?
    why: People send one problem in five messages.
    options:
      - text: It joins their open ticket on that channel
        recommended: one problem stays in one place
        statement: A message joins the sender's open ticket on that channel, or else starts one.
        scenarios:
          - Someone has an open ticket | They write again | It joins the ticket
      - text: It starts a new one unless it is a direct reply
        statement: A message starts a new ticket unless it replies to one.
        scenarios:
          - Someone has an open ticket | They write again | A new ticket starts
    fires: [Add WhatsApp as a support channel]
    quiet: [Support the WhatsApp sticker format]
