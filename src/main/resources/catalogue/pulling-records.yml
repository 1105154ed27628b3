topic: Taking records from another system
for: feature
in: [brief]
process: true
when:
  - pull|fetch|load|get|bring ... ... from workday|bamboohr|salesforce|hubspot|netsuite|sap|quickbooks|xero|jira|zendesk|shopify
  - pull|fetch ... ... from ... erp|crm|hris|hr-system
concerns:
  - id: edits
    point: concurrent-edits
    impact: high
    answered: [read-only|overwrite]
    gap: It doesn't say whether pulled data can be edited here.
    subject: Whether pulled data can be edited here
    question: Can people change those details here, or only in the other system?
    why: An edit here would be overwritten by the next pull.
    options:
      - text: Only in the other system
        recommended: there is one source of truth
        statement: Values taken from the other system are read-only here.
        scenarios:
          - A value came from the other system | Someone tries to change it here | They are pointed to the other system
      - text: Here too; an edited value stops being updated
        statement: A value edited here is no longer updated from the other system.
        scenarios:
          - A value came from the other system | Someone tries to change it here | It is saved and kept
    fires: [Pull employee data from Workday every night]
    quiet: [Pull the latest changes from git]

  - id: gone
    point: sync.deletions
    impact: high
    answered: [deactivat*|delete|archive]
    gap: It doesn't say what happens when a pulled record disappears.
    subject: What happens when a pulled record disappears
    question: What happens here when a record disappears over there?
    why: A fault on their side could look like everything being deleted.
    options:
      - text: It is marked inactive; if many vanish at once, an admin is asked
        recommended: history is kept and a glitch does no harm
        statement: A record missing from the other system is marked inactive, unless over a tenth vanish at once, when an admin is asked first.
        scenarios:
          - A record is missing from the other system | The pull runs | It is marked inactive
      - text: It stays as it is
        statement: Records missing from the other system are left unchanged.
        scenarios:
          - A record is missing from the other system | The pull runs | It is unchanged
    fires: [Pull employee data from Workday every night]
    quiet: [Pull the latest changes from git]
