topic: Several organisations in one product
for: feature
in: [brief]
process: true
when:
  - multiple|several|more-than-one|separate workspace|organisation|organization|tenant|company|entity|subsidiary
  - switch ... workspace|organisation|organization|tenant|company
  - multi-tenant|multi-tenancy|multitenan*|sub-account
unless: [contact|lead|deal|compare|job]
concerns:
  - id: shared
    impact: high
    answered: [isolat*|shared]
    gap: It doesn't say what organisations share.
    subject: What organisations share
    question: Is anything shared between them, or is each completely separate?
    why: It is very hard to change later, in either direction.
    options:
      - text: Only the person's sign-in; data and roles are separate
        recommended: nothing can leak from one to another
        statement: Organisations share only a person's sign-in; data, roles and settings are separate.
        scenarios:
          - Someone belongs to two organisations | They search in one | Nothing of the other is found
      - text: A parent can see and report across them
        statement: A parent organisation can see and report across those under it.
        scenarios:
          - Someone belongs to two organisations | They search in one | A parent's admin finds results from both
    fires: [Let users belong to multiple workspaces]
    quiet: [Rename the workspace]

  - id: billing
    impact: high
    answered: [bill|billing|invoice]
    gap: It doesn't say whether organisations are billed together.
    subject: Whether organisations are billed together
    question: Is each one billed and administered on its own, or together?
    why: A person in two of them may be paid for twice.
    options:
      - text: Each on its own
        recommended: each can be run by different people
        statement: Each organisation has its own admins and its own bill.
        scenarios:
          - Someone belongs to two organisations | Bills are made | They count in each
      - text: Together, under one owner
        statement: Organisations under one owner share their admins and one bill.
        scenarios:
          - Someone belongs to two organisations | Bills are made | They count once
    fires: [Let users belong to multiple workspaces]
    quiet: [Rename the workspace]
