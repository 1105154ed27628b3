topic: Accounts from a directory
for: feature
in: [brief, app]
process: true
when:
  - scim
  - provision|deprovision|auto-provision ... user|account|employee
  - user|account provisioning
  - sync|import ... user|employee|group from|with ... active-directory|ldap|okta|azure-ad|entra|google-workspace|directory
concerns:
  - id: removal
    impact: high
    answered: [deactivat*|suspend|delete]
    gap: It doesn't say what happens when the directory drops someone.
    subject: What happens when the directory drops someone
    question: When someone is removed from the directory, what happens to their account here?
    why: A slip in the directory could otherwise erase people's work.
    options:
      - text: It is deactivated and their work is kept
        recommended: it can be undone
        statement: An account removed from the directory is deactivated, and its data is kept.
        scenarios:
          - Someone has an account | The directory removes them | They cannot sign in and their work remains
      - text: It is deleted
        statement: An account removed from the directory is deleted.
        scenarios:
          - Someone has an account | The directory removes them | The account is gone
    fires: [Provision users automatically via SCIM]
    quiet: [Provision a new database server]

  - id: roles
    impact: high
    answered: [=roles|=role|mapping]
    gap: It doesn't say whether the directory sets roles.
    subject: Whether the directory sets roles
    question: Do the directory's groups decide people's roles here?
    why: If both sides can set a role, one will overwrite the other.
    options:
      - text: Yes, through a mapping that an admin sets
        recommended: access is managed in one place
        statement: Roles follow directory groups through an admin's mapping and cannot be changed by hand.
        scenarios:
          - Someone has an account | They join another directory group | Their role follows the mapping
      - text: No, roles are set here by hand
        statement: The directory creates accounts with the lowest role, and roles are changed by hand.
        scenarios:
          - Someone has an account | They join another directory group | Their role is unchanged
    fires: [Provision users automatically via SCIM]
    quiet: [Provision a new database server]

  - id: existing
    point: existing-items
    impact: high
    answered: [existing]
    gap: It doesn't say what happens to accounts made by hand.
    subject: What happens to accounts made by hand
    question: What happens to accounts that were made by hand before the directory was connected?
    why: They can end up doubled, or contractors can be locked out.
    options:
      - text: Matched by email; the rest are left alone
        recommended: nobody is locked out on day one
        statement: Existing accounts are linked to the directory by email address, and unmatched ones keep working.
        scenarios:
          - A hand-made account is not in the directory | The directory is connected | It keeps working
      - text: Matched by email; the rest are deactivated
        statement: Existing accounts are linked to the directory by email address, and unmatched ones are deactivated.
        scenarios:
          - A hand-made account is not in the directory | The directory is connected | It is deactivated
    fires: [Provision users automatically via SCIM]
    quiet: [Provision a new database server]
