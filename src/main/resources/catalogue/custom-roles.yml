topic: Roles that admins define
for: feature
in: [brief]
process: true
when: [custom =roles|=role, create|define ... own =roles]
concerns:
  - id: grain
    impact: high
    answered: [field-level|per-field]
    gap: It doesn't say how fine a custom role's permissions are.
    subject: How fine a custom role's permissions are
    question: How fine are the permissions that a role is built from?
    why: Each finer level multiplies what must be checked and explained.
    options:
      - text: View, edit and delete for each kind of record
        recommended: it covers most needs and stays readable
        statement: A custom role grants view, edit and delete separately for each kind of record.
        scenarios:
          - An admin is building a role | They open the permissions | Each kind of record has view, edit and delete
      - text: Down to single fields
        statement: A custom role grants access field by field.
        scenarios:
          - An admin is building a role | They open the permissions | Each field can be granted or withheld
    fires: [Let admins create custom roles]
    quiet: [Add a role column to the staff list]

  - id: several
    impact: high
    answered: [multiple|several|one role]
    gap: It doesn't say whether a person can hold several roles.
    subject: Whether a person can hold several roles
    question: Can one person hold several roles?
    why: If so, roles that disagree need a rule.
    options:
      - text: Yes, and they get what any of them allows
        recommended: fewer special roles are needed
        statement: A person can hold several roles and may do whatever any of them allows.
        scenarios:
          - Someone has a role | An admin gives them another | They have the rights of both
      - text: No, exactly one
        statement: A person holds exactly one role.
        scenarios:
          - Someone has a role | An admin gives them another | It replaces the first
    fires: [Let admins create custom roles]
    quiet: [Add a role column to the staff list]
