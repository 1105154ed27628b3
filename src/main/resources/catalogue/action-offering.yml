topic: Offering something to customers
kind: frame
in: [brief]
noun: offer
when: [^ =offer|=launch|=introduce|=sell]
unless:
  - ^ offer ... to
  - option|way|ability|api|help|support|feedback|suggestion|advice
  - ^ launch the|my|it
  - app|application|job|process|script|site|website
concerns:
  - id: who
    impact: high
    answered: [only|all|every|member|subscriber|vip|premium]
    gap: It doesn't say who can get <thing>.
    subject: Who can get <thing>
    question: Can every customer get <thing>, or only some, by plan, place or purchase?
    why: It is hard to take away once everyone has had it.
    options:
      - text: Every customer
        recommended: there is no rule to explain
        statement: Every customer can get <thing>.
        scenarios:
          - A customer is new and on the lowest terms | They look for <thing> | They can get it
      - text: Only those who meet conditions that staff set
        statement: Only customers who meet conditions that staff set can get <thing>.
        scenarios:
          - A customer is new and on the lowest terms | They look for <thing> | They can get it only if they meet them
    fires: [Offer furniture assembly]
    quiet: [Offer to retry the upload]

  - id: price
    impact: high
    unless: [^ sell, free|discount|refund|credit|plan|tier|trial|reward|bonus]
    answered: [<currency>|fee|price|paid|charge]
    gap: It doesn't say what customers pay for <thing>.
    subject: What customers pay for <thing>
    question: Do customers pay extra for <thing>?
    why: A charge needs a price, tax and a refund rule.
    options:
      - text: Yes, a price that staff set, shown before they choose
        recommended: the price can also be set to nothing
        statement: Customers pay a price for <thing> that staff set and that is shown beforehand.
        scenarios:
          - A customer chooses <thing> | The total is shown | It includes the price
      - text: No, it is included
        statement: Customers pay nothing extra for <thing>.
        scenarios:
          - A customer chooses <thing> | The total is shown | It is unchanged
    fires: [Offer furniture assembly]
    quiet: [Offer to retry the upload]
