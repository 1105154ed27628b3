topic: Families on one account
for: feature
in: [brief, app]
when:
  - add|link|manage ... family-member|dependant|dependent|household-member
  - family|household account|profile|sharing
  - kids|child|multiple profile & account|streaming|viewer|household
unless: [employee|benefit|task|browser]
concerns:
  - id: own
    impact: high
    gap: It doesn't say whether family members sign in themselves.
    subject: Whether family members sign in themselves
    question: Does each family member get their own sign-in, or are they profiles that one person runs?
    why: Adults expect privacy, and small children have no email.
    options:
      - text: Adults are invited and sign in themselves; children are profiles
        recommended: adults consent for themselves
        statement: Adults join a family by invitation with their own sign-in, and children are profiles.
        scenarios:
          - An adult and a child are added | Each wants to use it | The adult is invited and the child gets a profile
      - text: All are profiles under one sign-in
        statement: All family members are profiles under one sign-in.
        scenarios:
          - An adult and a child are added | Each wants to use it | Both get profiles
    fires: [Let patients add family members to their account]
    quiet: [Add a dependent task]

  - id: seen
    impact: high
    gap: It doesn't say what family members see of each other.
    subject: What family members see of each other
    question: Can the account holder see what the other adults do and buy?
    why: It can be very personal.
    options:
      - text: Only if that adult allows it
        recommended: privacy is the default
        statement: The account holder sees another adult's activity only with their permission.
        scenarios:
          - Another adult has activity | The holder looks | It is hidden unless allowed
      - text: "Yes"
        statement: The account holder sees all family members' activity.
        scenarios:
          - Another adult has activity | The holder looks | It is shown
    fires: [Let patients add family members to their account]
    quiet: [Add a dependent task]

  - id: leaving
    impact: high
    gap: It doesn't say what a family member takes on leaving.
    subject: What a family member takes on leaving
    question: When someone leaves the family or grows up, do they take their history with them?
    why: Otherwise it stays with an ex-partner or parent.
    options:
      - text: Yes, into their own account
        recommended: it is theirs
        statement: A member who leaves a family takes their history into their own account.
        scenarios:
          - A member has a history | They leave | It goes with them
      - text: No, they start afresh
        statement: A member who leaves a family starts afresh.
        scenarios:
          - A member has a history | They leave | They have no history
    fires: [Let patients add family members to their account]
    quiet: [Add a dependent task]
