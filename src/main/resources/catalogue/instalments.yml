topic: Paying in parts
for: feature
in: [brief, app]
when: [buy-now-pay-later|bnpl|klarna|afterpay|instalment|installment, payment plan, pay in <number>|three|four, pay over-time]
concerns:
  - id: risk
    impact: high
    answered: [klarna|afterpay|affirm|provider]
    gap: It doesn't say who carries the risk of unpaid instalments.
    subject: Who carries the risk of unpaid instalments
    question: Does an outside provider pay us in full up front, or do we collect the instalments ourselves?
    why: Collecting them yourself is lending, with its losses and rules.
    options:
      - text: A provider pays us and carries the risk
        recommended: there is no debt to chase
        statement: An outside provider pays in full and collects the instalments.
        scenarios:
          - A customer pays in instalments | They miss one | The provider chases it
      - text: We collect them ourselves
        statement: The product collects instalments itself, and tells staff of a missed one.
        scenarios:
          - A customer pays in instalments | They miss one | Staff are told
    fires: [Let customers pay in instalments]
    quiet: [Fix the install script]

  - id: eligible
    impact: high
    answered: [over|above|between|minimum]
    gap: It doesn't say which purchases can be paid later.
    subject: Which purchases can be paid later
    question: Is paying in parts offered on every purchase, or only within a price range?
    why: Fees are high on small orders, and providers exclude some goods.
    options:
      - text: Only within a range that staff set
        recommended: fees stay in proportion
        statement: Paying in parts is offered only for totals within a range that staff set.
        scenarios:
          - An order is very small | The customer goes to pay | It is not offered
      - text: On every purchase
        statement: Paying in parts is offered on every purchase.
        scenarios:
          - An order is very small | The customer goes to pay | It is offered
    fires: [Let customers pay in instalments]
    quiet: [Fix the install script]

  - id: refund
    impact: high
    gap: It doesn't say what a partial refund does to instalments.
    subject: What a partial refund does to instalments
    question: If part of the purchase is refunded, what happens to the instalments still to come?
    why: The customer may not yet have paid what is refunded.
    options:
      - text: They shrink first, and only any excess is paid back
        recommended: no money goes back and forth
        statement: A refund first reduces the instalments still due, and any excess is paid back.
        scenarios:
          - Two of four instalments are paid | A small part is refunded | The remaining instalments shrink
      - text: They stay, and the refund is paid out
        statement: A refund is paid out and leaves the instalments unchanged.
        scenarios:
          - Two of four instalments are paid | A small part is refunded | The refund is paid out
    fires: [Let customers pay in instalments]
    quiet: [Fix the install script]
