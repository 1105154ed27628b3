topic: Apps that act for a user
for: feature
process: true
when:
  - third-party|external|partner app|application|developer & oauth*|authorise|authorize|connect
  - oauth* provider|server|app
  - app marketplace|directory
  - plugin system|marketplace
unless: [sign-in|login|toot]
concerns:
  - id: vetting
    impact: high
    answered: [review|approv*]
    gap: It doesn't say whether outside apps are reviewed.
    subject: Whether outside apps are reviewed
    question: Can any developer offer an app to your customers, or do you review it first?
    why: A malicious app would carry your name on its consent screen.
    options:
      - text: Reviewed first; until then it works only for its maker
        recommended: developers can start and customers are protected
        statement: An outside app works only for its maker's organisation until it has been reviewed.
        scenarios:
          - A developer has made an app | Another customer tries to connect it | It is refused until reviewed
      - text: Any developer, with a warning
        statement: Any outside app can be connected, with a warning if it has not been reviewed.
        scenarios:
          - A developer has made an app | Another customer tries to connect it | It connects after a warning
    fires: [Let third-party apps connect with OAuth]
    quiet: [Sign in with Google through OAuth]

  - id: grant
    impact: high
    answered: [admin]
    gap: It doesn't say who may connect an outside app.
    subject: Who may connect an outside app
    question: Can any member connect an app, or must their admin allow it?
    why: One person's click can hand over the company's data.
    options:
      - text: Any member, within their own rights; admins can block apps
        recommended: it is easy, and admins stay in control
        statement: Any member can connect an app, within their own rights, and admins can see and block apps.
        scenarios:
          - A member wants an app | They connect it | It connects unless blocked
      - text: An admin must allow it first
        statement: An app can be connected only after an admin has allowed it.
        scenarios:
          - A member wants an app | They connect it | An admin is asked
    fires: [Let third-party apps connect with OAuth]
    quiet: [Sign in with Google through OAuth]
