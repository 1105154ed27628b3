topic: Customers and sales
when:
  - a crm
  - crm system|tool|app|platform|software
  - customer relationship
  - sales pipeline|lead|funnel|opportunity
  - manage|track|capture|assign|qualify ... =leads|=prospects
  - manage|track ... =deals
  - system|tool|app|platform|software ... manage ... =customers|=clients
  - customer|client|lead management
unless:
  - team-lead|tech-lead|oauth|http|api-client
  - kanban view|board
  - board view
  - drag ... card|task|deal|ticket ... between|across
  - round-robin
  - auto-assign|auto-assignment
  - automatically assign|route|distribute ... lead|task|case|request|work|deal|account
  - assign|route|distribute ... lead|task|case|request|deal ... ... automatically
  - lead routing|assignment|distribution
  - route|assign ... =leads ... ... by|based-on
  - lead|account|health|risk|churn|deal|engagement score|scoring
  - score|rank ... =leads|=accounts|=deals|=prospects
  - churn risk|prediction
  - at-risk customer|account
  - predict churn
  - log|capture|sync|attach|track|record ... =emails|=calls|=meetings & crm|deal|lead|timeline
  - forecast
  - convert ... lead|prospect
  - capture|create ... =leads ... from
  - web-to-lead
  - lead capture|form
  - enrich ... lead|contact|company|account
  - lead|contact|data enrichment
  - custom|customise|customize|configure|configurable|define|own|rename ... pipeline|stage|=statuses
  - multiple =pipelines
  - funnel of|chart|view|report
  - show|see|view ... funnel
  - pipeline ... by stage
noun: lead
concerns:
  - id: visibility
    impact: high
    answered: [only|own|territory|permission|my]
    gap: It doesn't say whether staff see each other's customers.
    subject: Who sees which customers
    question: Can staff see each other's customers and leads?
    why: Openness avoids two people calling the same customer, but exposes the whole list to everyone.
    options:
      - text: Everyone sees all; each has one owner
        recommended: colleagues can cover for each other
        statement: All staff can see every customer and lead, and each has one owner.
        scenarios:
          - A colleague owns a lead | Someone looks it up | They see it and its owner
      - text: Only their own; managers see all
        statement: Staff see only the customers and leads they own, and managers see all.
        scenarios:
          - A colleague owns a lead | Someone who is not a manager looks for it | It is not shown
    fires: [We need a CRM]
    quiet: [Reps manage only their own leads]

  - id: history
    for: product
    impact: high
    answered: [note|interaction|history|call]
    gap: It doesn't say what is kept about each customer.
    subject: What is kept about a customer
    question: What should be kept about each customer?
    why: Collecting emails automatically saves typing, but needs access to staff mailboxes.
    options:
      - text: Contact details, notes and the next follow-up
        recommended: anyone can pick up the conversation
        statement: Each customer has contact details, dated notes and a next follow-up date.
        scenarios:
          - A customer has notes | Someone opens the customer | The notes are shown, newest first
      - text: Those, plus emails and meetings collected automatically
        statement: Each customer has contact details, notes and follow-ups, with emails and meetings collected automatically.
        scenarios:
          - A staff member emailed a customer | Someone opens the customer | The email is listed
    fires: [Build a tool to manage customers]
    quiet: [Build a CRM with call notes]

  - id: stages
    impact: high
    when: [crm|pipeline|funnel|lead|deal|opportunity|prospect]
    answered: [stage|won|qualified]
    gap: It doesn't say which stages a sale goes through.
    subject: Stages of a sale
    question: Which stages does a sale go through?
    why: Forecasts and reports are built on the stages.
    options:
      - text: New, contacted, proposal, then won or lost
        recommended: it fits most teams with nothing to set up
        statement: A sale is new, contacted, at proposal, won or lost.
        scenarios:
          - A sale is at proposal | It is marked as won | It leaves the open sales
      - text: Stages that we set ourselves
        statement: A manager defines the stages of a sale.
        scenarios:
          - A manager added a stage | Someone moves a sale | The new stage is offered
    fires: [Track sales leads]
    quiet: [Track leads by stage]

  - id: duplicates
    point: duplicates
    impact: medium
    when: [crm|capture|add|create|management]
    answered: [duplicat*|merge|dedup*]
    gap: It doesn't say what happens when the same customer is entered twice.
    subject: A customer entered twice
    question: What if someone enters a customer who is already there?
    why: Two records split one customer's history.
    options:
      - text: Warn and show the existing one
        recommended: duplicates are caught without blocking real exceptions
        statement: Entering a customer whose email address is already on record shows a warning and the existing record.
        section: edge_cases
        scenarios:
          - A customer is on record | Someone enters the same email address | The existing record is shown
      - text: Merge them automatically
        statement: A customer entered with an email address already on record is merged into that record.
        section: edge_cases
        scenarios:
          - A customer is on record | Someone enters the same email address | One record remains
    fires: [Add lead management]
    quiet: [Capture leads and merge duplicates]
