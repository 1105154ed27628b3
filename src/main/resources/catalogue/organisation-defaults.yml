topic: Defaults for everyone
for: feature
in: [brief]
process: true
when:
  - admin|owner ... default setting|preference|view|role
  - organisation|organization|workspace|company|org-wide|company-wide default
concerns:
  - id: lock
    impact: high
    answered: [lock|enforce|override]
    gap: It doesn't say whether people can override an admin's default.
    subject: Whether people can override an admin's default
    question: Can people change these for themselves, or can the admin lock them?
    why: Some defaults are suggestions and some are policy.
    options:
      - text: They can change them, unless the admin locks one
        recommended: both uses are covered
        statement: People can override a default unless an admin has locked it.
        scenarios:
          - An admin has set a default | A member changes it | It works unless locked
      - text: They can always change them
        statement: People can always override an admin's default.
        scenarios:
          - An admin has set a default | A member changes it | It works
    fires: [Let admins set default settings for new users]
    quiet: [Reset my settings to the default]

  - id: later
    point: existing-items
    impact: high
    answered: [existing]
    gap: It doesn't say whom a changed default reaches.
    subject: Whom a changed default reaches
    question: When the admin changes a default later, does it reach people who never touched that setting?
    why: Their product would change overnight.
    options:
      - text: No, only people who join afterwards
        recommended: nobody is surprised
        statement: A changed default applies only to people who join afterwards.
        scenarios:
          - Someone never touched a setting | Its default changes | Their setting stays
      - text: "Yes"
        statement: A changed default applies to everyone who has not made their own choice.
        scenarios:
          - Someone never touched a setting | Its default changes | Their setting changes
    fires: [Let admins set default settings for new users]
    quiet: [Reset my settings to the default]
