topic: A guarantee
kind: frame
in: [brief]
noun: rule
when:
  - ^ =ensure|know-that|make-sure|be-sure|be-assured|=guarantee|=enforce|=require|be-certain
concerns:
  - id: breach
    answered: [reject*|refuse*|block*|warn*|alert]
    impact: high
    when: [not|never|only|every|all|no|always|must]
    gap: It doesn't say how the guarantee is upheld.
    subject: How the guarantee is upheld
    question: Should the product make a breach of this rule impossible, or find and report one?
    why: One is a check in the way of every action; the other is a report that someone must read.
    options:
      - text: Make it impossible; the action is refused
        recommended: nothing has to be cleaned up afterwards
        statement: An action that would break the guarantee is refused, with the reason.
        scenarios:
          - An action would break the guarantee | Someone tries it | It is refused, with the reason
      - text: Find it and report it to an admin
        statement: A breach of the guarantee is detected and reported to an admin.
        scenarios:
          - A breach has happened | The next check runs | An admin is told what and where
      - text: Neither; confirm it once before release
        statement: The guarantee is confirmed once before release, with no running check.
        scenarios:
          - A release is ready | It is tested | The guarantee is shown to hold
    fires: [Make sure every order has a delivery address]
    quiet: [Ensure orders without an address are rejected]

  - id: existing
    point: existing-items
    when: [data|record|=entries|=files|=fields|=columns|every|all]
    answered: [existing|historical|retroactive*|from-now-on]
    impact: high
    gap: It doesn't say whether the guarantee covers existing data.
    subject: Whether the guarantee covers existing data
    question: Must this rule also hold for the data that is already there?
    why: Old data may break the rule, and repairing it is a job of its own.
    options:
      - text: From now on; old breaches are listed
        recommended: nothing is changed unseen
        statement: The guarantee holds from now on, and existing breaches are listed for review.
        scenarios:
          - Old data breaks the rule | The change is released | It is listed and left unchanged
      - text: Yes, old data is repaired first
        statement: Existing data is repaired before release so that the guarantee holds throughout.
        scenarios:
          - Old data breaks the rule | The change is released | It has been repaired
    fires: [Ensure all records have an owner]
    quiet: [Ensure all existing records have an owner]
