topic: Feature flags
for: feature
process: true
when:
  - =feature-flag|=feature-flags|feature-toggle|kill-switch
  - gradual|staged|percentage|phased rollout|roll-out
  - roll-out ... gradually
  - canary release|deploy*
  - dark-launch
unless: [remove|behind|cargo|compile|vpn]
concerns:
  - id: unit
    impact: high
    answered: [per|by|each user|customer|account|tenant|organisation|organization]
    gap: It doesn't say who gets a feature together.
    subject: Who gets a feature together
    question: Is a feature switched on person by person, or for a whole customer at a time?
    why: Colleagues who see different screens confuse each other and support.
    options:
      - text: A whole customer, by name or by percentage
        recommended: colleagues share one product
        statement: A feature is switched on for whole customers, by name or by a stable percentage.
        scenarios:
          - A feature is on for half | Two colleagues sign in | Both see the same
      - text: Person by person
        statement: A feature is switched on for single people, by name or by a stable percentage.
        scenarios:
          - A feature is on for half | Two colleagues sign in | They may see different things
    fires: [Add feature flags so we can roll out gradually]
    quiet: [Show a country flag]

  - id: who
    point: who-may
    impact: high
    answered: [admin|pm|engineer|product-manager]
    gap: It doesn't say who can switch a feature.
    subject: Who can switch a feature
    question: Who may flip a switch for real customers?
    why: It is a release without a review.
    options:
      - text: Named staff, without a release; each change is recorded
        recommended: a bad feature is off in seconds
        statement: Named staff can switch features without a release, and each change is recorded.
        scenarios:
          - A product manager wants a feature on | They try to switch it | It takes effect and is recorded
      - text: Only developers, through a reviewed change
        statement: Features are switched only through a reviewed change.
        scenarios:
          - A product manager wants a feature on | They try to switch it | They must ask a developer
    fires: [Add feature flags so we can roll out gradually]
    quiet: [Show a country flag]
