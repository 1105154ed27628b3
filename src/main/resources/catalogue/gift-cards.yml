topic: Gift cards
for: feature
in: [brief, app]
when: [gift card|certificate|voucher, giftcard|e-gift|egift]
concerns:
  - id: remainder
    impact: high
    gap: It doesn't say what happens to the rest of a gift card.
    subject: What happens to the rest of a gift card
    question: If a purchase costs less or more than the gift card holds, what happens to the difference?
    why: Keeping a balance means one order can have two payments.
    options:
      - text: The balance is kept, and any shortfall is paid another way
        recommended: customers lose nothing
        statement: A gift card keeps its unspent balance, and a shortfall can be paid by another method.
        scenarios:
          - A gift card holds 50 | It is used on an order of 30 | 20 remains on the card
      - text: It is used in one go, and any rest is lost
        statement: A gift card is used once, and any unspent value is lost.
        scenarios:
          - A gift card holds 50 | It is used on an order of 30 | The card is spent
    fires: [Sell gift cards]
    quiet: [Add a gift message to an order]

  - id: expiry
    impact: high
    unless: [pay|redeem|balance|checkout]
    answered: [expir*|valid-for]
    gap: It doesn't say whether gift cards expire.
    subject: Whether gift cards expire
    question: Do gift cards expire?
    why: Unspent cards are a debt, and many countries restrict expiry.
    options:
      - text: Never
        recommended: it is lawful everywhere
        statement: Gift cards never expire.
        scenarios:
          - A gift card is six years old | It is used | It is accepted
      - text: After five years
        statement: Gift cards expire five years after purchase.
        scenarios:
          - A gift card is six years old | It is used | It is refused as expired
    fires: [Sell gift cards]
    quiet: [Add a gift message to an order]

  - id: form
    impact: high
    when: [sell|buy|purchase|send|need|offer|add|launch|want|support|introduce]
    unless: [redeem|balance|pay]
    answered: [digital|physical|email|e-gift]
    gap: It doesn't say how a gift card reaches its recipient.
    subject: How a gift card reaches its recipient
    question: Is a gift card a code sent by email, or also a physical card?
    why: Physical cards need stock, postage and activation.
    options:
      - text: A code by email, on a date the buyer picks
        recommended: there is nothing to post
        statement: A gift card is a code emailed to the recipient on a date the buyer picks.
        scenarios:
          - Someone buys a gift card | They choose how it is delivered | Only email is offered
      - text: Either, as the buyer prefers
        statement: A gift card can be emailed or posted as a physical card.
        scenarios:
          - Someone buys a gift card | They choose how it is delivered | Email and post are offered
    fires: [Sell gift cards]
    quiet: [Add a gift message to an order]

  - id: refunded
    impact: high
    gap: It doesn't say where a refund goes after paying by gift card.
    subject: Where a refund goes after paying by gift card
    question: When an order paid by gift card is refunded, where does the money go?
    why: Refunding to a bank card turns gift cards into cash.
    options:
      - text: Back onto the gift card
        recommended: gift cards can't be cashed out
        statement: What was paid by gift card is refunded to that gift card.
        scenarios:
          - An order was paid by gift card | It is refunded | The card's balance rises
      - text: To the customer's account as credit
        statement: What was paid by gift card is refunded as account credit.
        scenarios:
          - An order was paid by gift card | It is refunded | The account is credited
    fires: [Sell gift cards]
    quiet: [Add a gift message to an order]
