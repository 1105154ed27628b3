topic: Org charts and staff directories
for: feature
in: [brief]
process: true
when:
  - org|organisation|organization|organisational|organizational chart
  - employee|staff|people|company directory
  - reporting line
concerns:
  - id: source
    impact: high
    answered: [workday|bamboohr|hris|active-directory|sync]
    gap: It doesn't say where staff details come from.
    subject: Where staff details come from
    question: Are people and their managers kept up to date here, or taken from an HR system?
    why: Two copies drift apart within weeks.
    options:
      - text: Here, by HR
        recommended: it depends on no other system
        statement: HR keeps people's details and managers up to date in this product.
        scenarios:
          - Someone changes manager | The change is made | HR enters it here
      - text: From the HR system, daily
        statement: People's details and managers are copied daily from the HR system.
        scenarios:
          - Someone changes manager | The change is made | It shows by the next day
    fires: [Add an org chart]
    quiet: [Add a pie chart]

  - id: lines
    when: [chart|line]
    impact: high
    answered: [dotted|matrix]
    gap: It doesn't say whether a person can have two managers.
    subject: Whether a person can have two managers
    question: Can someone report to more than one person?
    why: A second line turns a simple tree into a web.
    options:
      - text: No, one manager each
        recommended: it stays easy to read
        statement: Each person has at most one manager.
        scenarios:
          - Someone works for two managers | The chart is shown | They appear under one
      - text: Yes, with a dotted second line
        statement: A person has one main manager and may have dotted lines to others.
        scenarios:
          - Someone works for two managers | The chart is shown | A dotted line leads to the second
    fires: [Add an org chart]
    quiet: [Add a pie chart]

  - id: details
    point: who-sees
    impact: high
    answered: [only]
    gap: It doesn't say what colleagues see of each other.
    subject: What colleagues see of each other
    question: What can every colleague see about a person?
    why: Home numbers and birthdays are personal data.
    options:
      - text: Name, photo, role, team and work contact details
        recommended: nothing private is exposed
        statement: Colleagues see a person's name, photo, role, team and work contact details.
        scenarios:
          - Someone is listed | A colleague opens their entry | Only work details are shown
      - text: Those, and whatever the person chooses to add
        statement: Colleagues see a person's work details and whatever the person has chosen to add.
        scenarios:
          - Someone is listed | A colleague opens their entry | Their additions are shown too
    fires: [Add an org chart]
    quiet: [Add a pie chart]
