topic: First-run content
for: feature
in: [brief, app]
when: [sample|demo|example|dummy data|project|workspace|content & new|account|user|onboarding|trial, empty-state]
unless: [test|seed|developer|api]
concerns:
  - id: counted
    impact: high
    when: [sample|demo|example|dummy]
    gap: It doesn't say whether sample data counts as real.
    subject: Whether sample data counts as real
    question: Is the sample data kept out of reports, limits and messages?
    why: Fake records could skew figures or be sent real emails.
    options:
      - text: Yes, and it is marked as a sample
        recommended: nobody mistakes it for real
        statement: Sample data is marked, and kept out of reports, limits and messages.
        scenarios:
          - An account holds samples | A report is run | Samples are left out
      - text: No, it behaves like real data
        statement: Sample data behaves like real data.
        scenarios:
          - An account holds samples | A report is run | Samples are counted
    fires: [Show sample data in new accounts]
    quiet: [Load sample data for a new test]

  - id: removed
    impact: high
    when: [sample|demo|example|dummy]
    gap: It doesn't say when sample data goes away.
    subject: When sample data goes away
    question: When does the sample data go away?
    why: People may have built on it.
    options:
      - text: When the person removes it, in one step
        recommended: nothing vanishes unasked
        statement: Sample data stays until the person removes it, in one step.
        scenarios:
          - An account holds samples | The first real record is made | The samples stay
      - text: When the first real record is made
        statement: Untouched sample data is removed when the first real record is made.
        scenarios:
          - An account holds samples | The first real record is made | The samples go
    fires: [Show sample data in new accounts]
    quiet: [Load sample data for a new test]

  - id: cause
    impact: high
    when: [empty-state]
    gap: It doesn't say whether an empty screen says why.
    subject: Whether an empty screen says why
    question: Should the screen differ when there is nothing yet, nothing matches a filter, or the person may not add anything?
    why: "\"Create your first\" is wrong in the other two cases."
    options:
      - text: Yes, each says why and what to do
        recommended: the advice is always right
        statement: An empty screen says why it is empty and what the person can do.
        scenarios:
          - A filter matches nothing | The list is shown | It offers to clear the filter
      - text: No, one message for all
        statement: An empty screen always shows the same message.
        scenarios:
          - A filter matches nothing | The list is shown | The usual message is shown
    fires: [Add an empty state to the projects list]
    quiet: [Load sample data for a new test]
