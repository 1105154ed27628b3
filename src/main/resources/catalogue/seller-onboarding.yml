topic: Taking on sellers
for: feature
in: [brief, app]
when:
  - seller|vendor|merchant|host|driver onboarding|verification|application
  - verify|vet|onboard ... seller|merchant|host|driver
  - become a|an seller|host|vendor|driver|instructor
  - verified seller|host
  - kyc
unless: [supplier|procurement|printer]
concerns:
  - id: evidence
    impact: high
    gap: It doesn't say what an applicant must prove.
    subject: What an applicant must prove
    question: What must someone prove before they are accepted?
    why: Each check costs money and loses applicants.
    options:
      - text: Identity and bank account, through a checking service
        recommended: it meets payment rules with little staff time
        statement: Applicants prove their identity and bank account through a checking service.
        scenarios:
          - Someone applies | They are checked | The service checks both
      - text: Documents that staff review
        statement: Applicants upload documents that staff review.
        scenarios:
          - Someone applies | They are checked | Staff review the documents
    fires: [Verify sellers before they can list]
    quiet: [Update the printer driver]

  - id: meanwhile
    impact: high
    gap: It doesn't say what an applicant can do while waiting.
    subject: What an applicant can do while waiting
    question: What can they do while the check is pending, or after it fails?
    why: Checks can take days.
    options:
      - text: Prepare, but not trade; they can reapply
        recommended: customers only meet checked people
        statement: Applicants can prepare but not trade until accepted, and can reapply after a refusal.
        scenarios:
          - A check is pending | The applicant tries to do business | They are told to wait
      - text: Trade, but not be paid
        statement: Applicants can trade while being checked, but are not paid until accepted.
        scenarios:
          - A check is pending | The applicant tries to do business | It goes ahead and the money is held
    fires: [Verify sellers before they can list]
    quiet: [Update the printer driver]

  - id: existing
    impact: high
    point: existing-items
    when: [verif*|vet|kyc]
    gap: It doesn't say whether existing people are checked.
    subject: Whether existing people are checked
    question: Must those who are already active go through the check too?
    why: Stopping them overnight stops their sales.
    options:
      - text: Yes, within 30 days
        recommended: everyone ends up checked
        statement: Those already active must pass the check within 30 days.
        scenarios:
          - Someone was active before the check existed | It is introduced | They get 30 days
      - text: No, only newcomers
        statement: Only newcomers are checked.
        scenarios:
          - Someone was active before the check existed | It is introduced | Nothing changes for them
    fires: [Verify sellers before they can list]
    quiet: [Update the printer driver]
