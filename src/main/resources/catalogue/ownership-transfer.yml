topic: Transferring ownership
for: feature
in: [brief, app]
process: true
when:
  - transfer|reassign|change|hand-over ... ownership
  - ownership transfer
  - change|transfer the owner
  - transfer ... workspace|project|account|organisation|organization to another|a user|person|admin|member|owner
unless:
  - chown|pointer|memory|vehicle|device|phone
  - reassign|transfer|hand-over all ... ... account|lead|deal|task|contact|record|customer|client
  - bulk|mass reassign|transfer
  - bulk update|change ... owner
concerns:
  - id: acceptance
    impact: high
    answered: [accept|confirm*]
    gap: It doesn't say whether the new owner must accept.
    subject: Whether the new owner must accept
    question: Must the new owner accept before the transfer takes effect?
    why: Ownership can bring bills and duties that the person never agreed to.
    options:
      - text: Yes, until then nothing changes
        recommended: nobody becomes responsible unawares
        statement: Ownership passes only when the new owner accepts.
        scenarios:
          - An owner picks a successor | They confirm the transfer | The transfer waits for the successor
      - text: No, it is immediate
        statement: Ownership passes at once and the new owner is told.
        scenarios:
          - An owner picks a successor | They confirm the transfer | The successor is the owner
    fires: [Allow transferring ownership of a workspace]
    quiet: [Transfer money to a savings account]

  - id: previous
    impact: high
    answered: [previous|old|former owner]
    gap: It doesn't say what the previous owner keeps.
    subject: What the previous owner keeps
    question: What access does the previous owner keep?
    why: They may be staying on, or leaving the company.
    options:
      - text: Full access, short of the owner's own powers
        recommended: the new owner can still remove them
        statement: The previous owner keeps full access, except for what only an owner can do.
        scenarios:
          - A transfer is complete | The previous owner returns | They can work on but cannot transfer or delete it
      - text: None
        statement: The previous owner loses all access on transfer.
        scenarios:
          - A transfer is complete | The previous owner returns | They have no access
    fires: [Allow transferring ownership of a workspace]
    quiet: [Transfer money to a savings account]

  - id: absent
    impact: high
    answered: [admin|support]
    gap: It doesn't say who transfers when the owner is gone.
    subject: Who transfers when the owner is gone
    question: If the owner has already left, who can make the transfer?
    why: That is when a transfer is most often needed.
    options:
      - text: An admin, and the owner is told
        recommended: nothing gets stranded
        statement: An admin can transfer ownership without the owner, who is told.
        scenarios:
          - The owner has left | An admin tries to transfer ownership | It is transferred
      - text: Only your support team, after a check
        statement: Without the owner, only support can transfer ownership, after checking the claim.
        scenarios:
          - The owner has left | An admin tries to transfer ownership | They are sent to support
    fires: [Allow transferring ownership of a workspace]
    quiet: [Transfer money to a savings account]
