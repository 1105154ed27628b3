topic: Viewing records
kind: fallback
when: [=view|=see|=browse|=list <record>, =view|=see|=browse|=list all|my|the|their|our|my-open|a-list-of <record>]
unless: [<code>, not want, view|see|access the|a|an|this <record>]
object: [view|see|browse|list, view|see a list of]
concerns:
  - id: whose
    point: who-sees
    impact: high
    answered: [my|their|own|all|every|only|public]
    gap: It doesn't say which <items> a person may see.
    subject: Which <items> a person may see
    question: Which <items> may <a user> see?
    why: Showing too many exposes other people's information.
    options:
      - text: Their own, and those shared with them
        recommended: nothing is exposed by accident
        statement: <A user> sees only their own <items> and those shared with them.
        scenarios:
          - Someone else's <item> has not been shared | <A user> looks for it | It is not shown
      - text: All of them
        statement: <A user> sees all <items>, whoever they belong to.
        scenarios:
          - <An item> belongs to someone else | <A user> looks for it | It is shown
    fires: [Managers can view timesheets]
    quiet: [I want to view my invoices]

  - id: past
    when: [=appointments|=campaigns|=cases|=claims|=contracts|=events|=jobs|=meetings|=orders|=projects|=requests|=shifts|=tasks|=tickets]
    impact: high
    answered: [past|open|closed|active|current|upcoming|history|completed|archived|pending]
    gap: It doesn't say whether finished <items> are shown.
    subject: Showing finished <items>
    question: Are finished <items> shown too, or only current ones?
    why: Old ones soon outnumber the ones that need attention.
    options:
      - text: Current ones first, with a switch for the finished
        recommended: the list stays short and nothing is out of reach
        statement: Current <items> are shown first, and finished ones on request.
        section: outputs
        scenarios:
          - There are current and finished <items> | <A user> opens the list | Only the current ones show until the switch is used
      - text: All together, newest first
        statement: Current and finished <items> are shown together, newest first.
        section: outputs
        scenarios:
          - There are current and finished <items> | <A user> opens the list | All show, newest first
    fires: [I want to see my tasks]
    quiet: [I want to see my open tasks]
