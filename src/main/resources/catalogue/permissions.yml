topic: Roles and permissions
process: true
when:
  - rbac|access-control|role-based|access-level|access-right
  - user|custom|admin|different|new|viewer|read-only role
  - assign|manage|define|create|add ... =roles|=permissions
  - user|granular|fine-grained|folder|project|group permission
  - role ... permission
  - restrict|limit|grant|revoke|control ... access
  - only <role> ... see|view|access|open
  - visible|available only to ... <role>
  - should|must|can not see|view|access ... salary|pay|price|cost|payroll|financial
  - permission level|tier
unless:
  - aria|iam|ansible|camera|microphone|android|chmod|bluetooth|cors|origin
  - permission denied|error
  - location|notification permission
  - job role
  - read-only|view-only|viewer|guest|auditor role|access|permission
  - ip|ips|vpn
  - request access
  - access request
  - temporary|time-limited|just-in-time ... access|permission
  - access review
  - row-level
  - only see|view|access their own|assigned
noun: item
concerns:
  - id: roles
    impact: high
    type: underspecified
    when: [=roles|rbac|role-based|=permissions|access-level]
    answered: [viewer|read-only|custom-role, <role> ... <role>, admin & editor|viewer|member]
    gap: It doesn't say which roles there are.
    subject: The roles
    question: Which roles do you need?
    why: A few fixed roles are far simpler to build and explain than roles people design themselves.
    options:
      - text: "Three fixed ones: admin, editor and viewer"
        recommended: they cover most teams
        statement: "There are three roles: viewers read, editors also create and change things, and admins also manage people and settings."
        scenarios:
          - Someone is a viewer | They try to change something | It is refused
      - text: "Two: admin and everyone else"
        statement: "There are two roles: admins manage people and settings, and members do everything else."
        scenarios:
          - Someone is a member | They try to manage people | It is refused
      - text: Admins design their own roles
        statement: Admins can create roles and pick what each may do.
        scenarios:
          - A role allows one action | Its holder tries another | It is refused
    fires: [Add user roles]
    quiet: [Add user roles for admins and editors, Ask for the camera permission, Put a tooltip on the permissions tab]

  - id: reach
    unless: [share]
    impact: high
    when: [=roles|rbac|role-based|=permissions|access-control|access-level, permission level]
    answered: [per|each|global*|individual|specific|certain|site-wide, access to]
    gap: It doesn't say whether access is set once or item by item.
    subject: Where access rights apply
    question: Does a person have the same rights everywhere, or can they differ from one area to another?
    why: Rights by area are more flexible, and much more to build and keep in order.
    options:
      - text: The same everywhere
        recommended: it is easy to see who can do what
        statement: A person's rights are the same throughout the product.
        scenarios:
          - Someone may edit | They move to another area | They may edit there too
      - text: They can differ by area, such as a project or folder
        statement: A person's rights are set separately for each area.
        scenarios:
          - Someone may edit in one area and only view another | They try to edit in the second | It is refused
    fires: [Add user roles]
    quiet: [Add user roles per project]

  - id: denied
    impact: high
    answered: [hide|hidden|grey*|gray*|403|request-access|invisible, not ... see]
    gap: It doesn't say what people see of things they may not use.
    subject: What people without access see
    question: What does someone see of the things they have no access to?
    why: Even a name can give something away, but hidden things can't be asked for.
    options:
      - text: Nothing, they are hidden
        recommended: nothing leaks
        statement: Things a person has no access to are left out of lists and searches, and a direct link to them is refused.
        section: error_cases
        scenarios:
          - Someone has no access to something | They follow a link to it | It is refused and no content is shown
      - text: The name, with a way to ask for access
        statement: Things a person has no access to are shown by name, with a way to request access.
        section: error_cases
        scenarios:
          - Someone has no access to something | They open it | They can request access
    fires: [Restrict access to salary records, Only admins should see the billing page]
    quiet: [Restrict access to salary records and hide them from others]

  - id: effect
    impact: medium
    answered: [immediate*|at-once|next-login]
    gap: It doesn't say when a change of access takes effect.
    subject: When a change of access applies
    question: When someone's access is taken away, when does that take effect?
    why: Until then they can still do what they no longer should.
    options:
      - text: On their very next action
        recommended: there is no gap to exploit
        statement: A change to someone's access applies from their next action, even if they are signed in.
        section: edge_cases
        scenarios:
          - Someone is signed in | Their access is removed | Their next attempt is refused
      - text: When they next sign in
        statement: A change to someone's access applies when they next sign in.
        section: edge_cases
        scenarios:
          - Someone's access was removed | They sign in again | They no longer have it
    fires: [Add user roles]
    quiet: [Revoke access immediately]

  - id: existing
    point: existing-items
    for: feature
    in: [brief]
    when: [=roles|rbac|role-based|access-level, permission level|tier]
    impact: high
    answered: [existing|current user]
    gap: It doesn't say which role today's users get.
    subject: Which role today's users get
    question: Which role do the people who already have an account get on the first day?
    why: Too low stops their work; too high defeats the purpose.
    options:
      - text: The one closest to what they can do now
        recommended: nobody is locked out
        statement: Existing users get the role closest to their present rights, and admins can lower it.
        scenarios:
          - Someone has an account | Roles are introduced | They can work as before
      - text: The lowest, until an admin raises it
        statement: Existing users other than the owner get the lowest role.
        scenarios:
          - Someone has an account | Roles are introduced | They have the lowest role
    fires: ["We need permission levels for admins, editors and viewers"]
    quiet: [Restrict access to the reports]
