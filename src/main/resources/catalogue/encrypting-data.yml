topic: Encrypting stored data
for: feature
in: [brief]
process: true
when:
  - encrypt|encryption ... ... at-rest
  - encrypt ... database|field|document|attachment|upload|pii|sensitive
  - customer-managed key
  - byok
concerns:
  - id: threat
    impact: high
    answered: [field-level|disk|end-to-end]
    gap: It doesn't say whom the encryption protects against.
    subject: Whom the encryption protects against
    question: Should it protect against a stolen disk or backup, or also against your own staff reading the database?
    why: The second stops those values being searched or sorted.
    options:
      - text: A stolen disk or backup
        recommended: it meets most audits and changes no feature
        statement: Stored data and backups are encrypted at the storage level.
        scenarios:
          - Someone can query the database | They read a protected value | They see the value
      - text: Staff with database access too
        statement: Sensitive fields are encrypted so that database access alone does not reveal them.
        scenarios:
          - Someone can query the database | They read a protected value | They see only ciphertext
    fires: [Encrypt customer data at rest]
    quiet: [Show a lock icon for encrypted chats]

  - id: keys
    impact: high
    answered: [customer-managed|byok|kms|own-key]
    gap: It doesn't say who holds the encryption keys.
    subject: Who holds the encryption keys
    question: "Who holds the keys: you, or each customer?"
    why: A customer who loses or withdraws their key loses their data.
    options:
      - text: We do
        recommended: customers have nothing to lose or run
        statement: The service holds and rotates the encryption keys.
        scenarios:
          - Data is encrypted | A customer wants to withdraw the key | There is no key of theirs to withdraw
      - text: Each customer can bring their own
        statement: A customer can supply their own key, and withdrawing it makes their data unreadable.
        scenarios:
          - Data is encrypted | A customer wants to withdraw the key | Their data becomes unreadable
    fires: [Encrypt customer data at rest]
    quiet: [Show a lock icon for encrypted chats]
