topic: Deactivating users
for: feature
in: [brief]
process: true
when:
  - deactivate|suspend|offboard ... user|account|employee|member|teammate|staff
  - disable a|an|inactive|dormant user|account|employee|member
  - remove ... user|member|teammate|employee from ... team|workspace|organisation|organization|company
  - offboarding
  - user|account deactivation|suspension
  - remove|revoke|cut-off ... access & employee|someone|staff|contractor|person & leave|quit|fired|terminated
unless: [my|their own account, my account, toot|instance|subscription]
concerns:
  - id: work
    impact: high
    answered: [reassign|transfer|hand-over]
    gap: It doesn't say what happens to a deactivated person's work.
    subject: What happens to a deactivated person's work
    question: What happens to the things that the person owns or is assigned?
    why: Open work can sit unnoticed with someone who will never see it.
    options:
      - text: The admin picks someone to take them over
        recommended: nothing is left without an owner
        statement: Whoever deactivates a person picks who takes over their open work; history keeps the original name.
        scenarios:
          - Someone has open work | They are deactivated | The admin is asked who takes it over
      - text: They stay in that person's name
        statement: A deactivated person's work stays in their name, marked as deactivated.
        scenarios:
          - Someone has open work | They are deactivated | It stays with them, marked as deactivated
    fires: [Admins should be able to deactivate a user]
    quiet: [Deactivate the old discount codes]

  - id: cut-off
    impact: high
    answered: [immediate*|session|at-once]
    gap: It doesn't say when a deactivated person loses access.
    subject: When a deactivated person loses access
    question: Is the person thrown out at once, including open sessions and API keys?
    why: A dismissed employee may still be signed in, but their keys may run things that others need.
    options:
      - text: Yes, everything stops at once
        recommended: no way in is left open
        statement: Deactivation ends the person's sessions and API keys at once.
        scenarios:
          - Someone is signed in and has an API key | They are deactivated | The session and the key stop working
      - text: Sessions end; their keys and automations keep running
        statement: Deactivation ends the person's sessions but leaves their API keys and automations running.
        scenarios:
          - Someone is signed in and has an API key | They are deactivated | The session ends and the key still works
    fires: [Admins should be able to deactivate a user]
    quiet: [Deactivate the old discount codes]

  - id: return
    impact: high
    answered: [reactivat*|restore|permanent*, temporar*]
    gap: It doesn't say whether a deactivated account can come back.
    subject: Whether a deactivated account can come back
    question: If the person comes back, is their account restored as it was?
    why: It decides whether their data and rights must be kept meanwhile.
    options:
      - text: Yes, an admin can reactivate it
        recommended: mistakes and returns are easy to handle
        statement: An admin can reactivate an account, with its earlier role and data.
        scenarios:
          - Someone was deactivated last month | An admin wants them back | The account is back as it was
      - text: No, they start with a new account
        statement: A deactivated account cannot be reactivated.
        scenarios:
          - Someone was deactivated last month | An admin wants them back | They must be invited afresh
    fires: [Admins should be able to deactivate a user]
    quiet: [Deactivate the old discount codes]
