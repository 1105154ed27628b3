topic: Acting as another user
for: feature
in: [brief, app]
process: true
when:
  - impersonat*
  - log-in|sign-in|login as a|an|another|any|the user|customer|client|member|employee
  - view|see ... as another|a|any user|customer
  - masquerade
  - see|view ... ... as the customer|user|client see
unless: [report|fake|scam|prevent|detect]
concerns:
  - id: powers
    impact: high
    answered: [read-only|view-only]
    gap: It doesn't say what staff can do as another user.
    subject: What staff can do as another user
    question: While acting as someone else, can staff change things, or only look?
    why: Changes would be made in the user's name, including payments and messages.
    options:
      - text: Only look
        recommended: it is enough to see most problems
        statement: Staff acting as a user can see what the user sees and change nothing.
        scenarios:
          - Staff are acting as a user | They try to save a change | It is refused
      - text: Change things, except passwords and payments
        statement: Staff acting as a user can make changes, except to passwords and payments; each is recorded under both names.
        scenarios:
          - Staff are acting as a user | They try to save a change | It is saved and recorded under both names
    fires: [Let support staff impersonate a user]
    quiet: [Report an account that impersonates me]

  - id: consent
    impact: high
    answered: [consent|permission|approv*]
    gap: It doesn't say whether the user must agree to being impersonated.
    subject: Whether the user must agree to being impersonated
    question: Must the user agree before staff enter their account?
    why: Customers and their auditors will ask who can see their data.
    options:
      - text: Yes, they grant access for a limited time
        recommended: the customer stays in control
        statement: Staff can act as a user only during a period that the user has granted.
        scenarios:
          - A user has granted nothing | Staff try to act as them | It is refused
      - text: No, but they are told afterwards
        statement: Staff can act as a user without asking, and the user is told afterwards.
        scenarios:
          - A user has granted nothing | Staff try to act as them | It works and the user is told
      - text: No, it is only recorded internally
        statement: Staff can act as a user without asking, and only an internal record is kept.
        scenarios:
          - A user has granted nothing | Staff try to act as them | It works and is recorded
    fires: [Let support staff impersonate a user]
    quiet: [Report an account that impersonates me]

  - id: targets
    impact: high
    answered: [except|non-admin]
    gap: It doesn't say whose accounts staff can enter.
    subject: Whose accounts staff can enter
    question: Can staff act as anyone, including admins?
    why: Acting as an admin gives staff rights that they don't have themselves.
    options:
      - text: Anyone but admins and other staff
        recommended: nobody gains rights this way
        statement: Accounts of admins and staff cannot be impersonated.
        scenarios:
          - An account belongs to an admin | Staff try to act as it | It is refused
      - text: Anyone
        statement: Any account can be impersonated, including an admin's.
        scenarios:
          - An account belongs to an admin | Staff try to act as it | It works
    fires: [Let support staff impersonate a user]
    quiet: [Report an account that impersonates me]
