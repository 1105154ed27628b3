topic: Teams and departments
for: feature
in: [brief]
process: true
when:
  - organise|organize|group|put ... user|employee|member|people|staff into ... team|department|group
  - create|manage|add =teams|=departments
  - user =groups
unless: [microsoft|sport|league|player|integration|notification|chat]
concerns:
  - id: purpose
    impact: high
    answered: [access|permission|visib*]
    gap: It doesn't say what belonging to a team changes.
    subject: What belonging to a team changes
    question: Does a person's team decide what they can see, or is it only for assigning and filtering?
    why: The first is access control and touches every screen.
    options:
      - text: Only for assigning and filtering
        recommended: nobody loses access
        statement: Teams are used for assigning and filtering and do not limit access.
        scenarios:
          - Something belongs to one team | Someone from another looks for it | They find it
      - text: It decides what they can see
        statement: People see only what belongs to their teams.
        scenarios:
          - Something belongs to one team | Someone from another looks for it | It is not shown
    fires: [Let admins organise users into teams]
    quiet: [Post alerts to Microsoft Teams]

  - id: several
    impact: high
    answered: [multiple|several|one team]
    gap: It doesn't say whether a person can be in several teams.
    subject: Whether a person can be in several teams
    question: Can a person be in more than one team?
    why: Totals by team would count them twice.
    options:
      - text: "Yes"
        recommended: it fits how people work
        statement: A person can be in any number of teams.
        scenarios:
          - Someone is in a team | They are added to another | They are in both
      - text: No, exactly one
        statement: A person is in exactly one team.
        scenarios:
          - Someone is in a team | They are added to another | They leave the first
    fires: [Let admins organise users into teams]
    quiet: [Post alerts to Microsoft Teams]
