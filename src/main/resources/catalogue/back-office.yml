topic: Staff looking up accounts
for: feature
in: [brief]
process: true
when:
  - admin|internal|back-office|backoffice|support page|panel|console|tool|screen & look-up|search|find|manage|view & user|customer|account
  - user management page|screen|panel
unless: [ip]
concerns:
  - id: actions
    impact: high
    answered: [read-only|edit|reset|deactivate]
    gap: It doesn't say what staff can do to an account.
    subject: What staff can do to an account
    question: Can staff only look, or also act on an account, such as resetting its password or changing its plan?
    why: Each action is a way to take over an account.
    options:
      - text: Look, plus a few named actions, each recorded
        recommended: it covers daily support safely
        statement: Staff can view accounts, send a password reset and suspend them, and each action is recorded.
        scenarios:
          - Staff have found an account | They want to change it | Only the named actions are offered
      - text: Only look
        statement: Staff can only view accounts.
        scenarios:
          - Staff have found an account | They want to change it | No action is offered
    fires: [Add an admin page to look up any user]
    quiet: [Add a search page for recipes]

  - id: content
    point: who-sees
    impact: high
    answered: [only]
    gap: It doesn't say how much of an account staff can see.
    subject: How much of an account staff can see
    question: Do staff see only account details, or the person's own content too?
    why: Curious staff look up people they know.
    options:
      - text: Only account details, and each look is recorded
        recommended: customers' content stays private
        statement: Staff see an account's details and not its content, and each look is recorded.
        scenarios:
          - Staff have found an account | They open it | The content is not shown
      - text: Content too, after giving a reason
        statement: Staff can see an account's content after giving a reason, which is recorded.
        scenarios:
          - Staff have found an account | They open it | A reason is asked for
    fires: [Add an admin page to look up any user]
    quiet: [Add a search page for recipes]
