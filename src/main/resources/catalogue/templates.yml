topic: Templates
for: feature
in: [brief]
process: true
when:
  - project|task|document|checklist|board|contract|proposal|report|page template
  - save ... as ... template
  - from a template
  - reusable template
  - template library|gallery
unless: [email|notification|html|string|issue-template|import]
concerns:
  - id: later
    impact: high
    answered: [existing]
    gap: It doesn't say whether a template's changes reach earlier uses.
    subject: Whether a template's changes reach earlier uses
    question: When a template is changed, do things already made from it change too?
    why: Updating them could overwrite people's work.
    options:
      - text: No, only new ones
        recommended: nothing changes under anyone
        statement: Changing a template affects only what is made from it afterwards.
        scenarios:
          - Something was made from a template | The template is edited | The earlier one is unchanged
      - text: Their owners are offered the update
        statement: When a template changes, owners of what was made from it are offered the update.
        scenarios:
          - Something was made from a template | The template is edited | Its owner is offered the update
    fires: [Add project templates]
    quiet: [Edit the email template]

  - id: authors
    point: who-may
    impact: high
    answered: [admin|their-own|my-own]
    gap: It doesn't say who makes templates.
    subject: Who makes templates
    question: Who makes the templates, and who gets to use them?
    why: Open to all, they multiply; closed, they go stale.
    options:
      - text: Anyone for themselves; admins publish them for all
        recommended: the shared list stays tidy
        statement: Anyone can make a private template, and admins can publish one for everyone.
        scenarios:
          - A member has made something worth reusing | They try to save it as a template | It is saved for them alone
      - text: Only admins
        statement: Only admins make templates, and everyone can use them.
        scenarios:
          - A member has made something worth reusing | They try to save it as a template | It is refused
    fires: [Add project templates]
    quiet: [Edit the email template]

  - id: dates
    when: [project|task|checklist|board]
    impact: high
    answered: [relative|assignee]
    gap: It doesn't say how a template treats dates and people.
    subject: How a template treats dates and people
    question: Do due dates and assignees come along from the template?
    why: Copied as they are, everything starts overdue and with the wrong people.
    options:
      - text: Dates shift to the new start; people are picked afresh
        recommended: the plan is ready at once
        statement: A template's dates are set relative to the new start date, and assignees are picked on use.
        scenarios:
          - A template has dated, assigned tasks | It is used | Dates follow the new start
      - text: Neither
        statement: A template carries no dates or assignees.
        scenarios:
          - A template has dated, assigned tasks | It is used | Tasks are undated and unassigned
    fires: [Add project templates]
    quiet: [Edit the email template]
