topic: Onboarding staff
for: feature
in: [brief]
process: true
when: [onboarding|onboard & hire|employee|starter|joiner|staff]
concerns:
  - id: variants
    impact: high
    answered: [by|per|each role|department|location]
    gap: It doesn't say whether onboarding differs by role.
    subject: Whether onboarding differs by role
    question: Is it the same for everyone, or does it differ by role or location?
    why: Variants need someone to maintain them, and rules for who gets which.
    options:
      - text: A common list, plus extras by role or location
        recommended: shared steps are kept in one place
        statement: Each new hire gets the common steps and those for their role and location.
        scenarios:
          - Two people join in different roles | Their onboarding starts | They share some steps and not others
      - text: The same for everyone
        statement: Every new hire gets the same steps.
        scenarios:
          - Two people join in different roles | Their onboarding starts | They get the same steps
    fires: [Build an onboarding checklist for new hires]
    quiet: [Add an onboarding tour for new users]

  - id: doers
    impact: high
    answered: [manager|assign]
    gap: It doesn't say who carries out onboarding steps.
    subject: Who carries out onboarding steps
    question: Are there steps for others too, such as IT and the manager, or only for the new hire?
    why: Steps for others need owners, due dates and reminders.
    options:
      - text: Others too, each due relative to the start date
        recommended: the laptop is ready on day one
        statement: Each onboarding step has an owner and is due relative to the start date.
        scenarios:
          - Someone is hired | Their onboarding starts | IT and the manager get their steps
      - text: Only the new hire
        statement: Onboarding steps are for the new hire alone.
        scenarios:
          - Someone is hired | Their onboarding starts | Only they get steps
    fires: [Build an onboarding checklist for new hires]
    quiet: [Add an onboarding tour for new users]

  - id: early
    impact: high
    answered: [before|preboarding|pre-boarding]
    gap: It doesn't say whether new hires get in before they start.
    subject: Whether new hires get in before they start
    question: Can new hires use it before their first day?
    why: They have no company account yet.
    options:
      - text: Yes, only their own steps, through a personal link
        recommended: paperwork is done in advance
        statement: Before their first day, new hires reach only their own steps, through a personal link.
        scenarios:
          - Someone starts next week | They try to open it | They see their own steps
      - text: "No"
        statement: New hires get access on their first day.
        scenarios:
          - Someone starts next week | They try to open it | It is not available yet
    fires: [Build an onboarding checklist for new hires]
    quiet: [Add an onboarding tour for new users]
