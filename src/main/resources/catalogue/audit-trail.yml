topic: Audit trail
when:
  - audit log|trail|history|record
  - activity log|history
  - who changed|edited|deleted|modified|accessed|viewed
  - track|log|record ... user|admin action|activity
  - track|log|record all|every change
  - track changes to|made
unless: [export|filter|search ... audit|activity, npm|fitness|workout|exercise, who =viewed|=accessed]
noun: record
concerns:
  - id: detail
    for: feature
    in: [brief]
    unless: [viewed|accessed]
    impact: high
    answered: [old|before|previous ... value|after|new]
    gap: It doesn't say how much an audit entry records.
    subject: How much an audit entry records
    question: Does an entry show the values before and after a change, or only that something was changed?
    why: Old values settle disputes, but copy sensitive data into the log.
    options:
      - text: Before and after, except for secrets
        recommended: it answers what actually happened
        statement: An audit entry holds who acted, when, and the values before and after, except for secrets.
        scenarios:
          - Someone changed a value | The entry is opened | Both values are shown
      - text: Only who did what, and when
        statement: An audit entry holds who did what and when, without values.
        scenarios:
          - Someone changed a value | The entry is opened | No values are shown
    fires: [Add an audit log for admin actions]
    quiet: [Keep an audit log with old and new values]

  - id: events
    impact: high
    type: underspecified
    answered: [who changed|edited|deleted|modified|accessed|viewed, log|trail|history of|for]
    gap: It doesn't say which actions are recorded.
    subject: What the audit trail records
    question: Which actions must be recorded?
    why: What isn't recorded can't be found out later, but recording every view buries the rest.
    options:
      - text: Every change, and every sign-in
        recommended: it answers who did what without the noise
        statement: The audit trail records every creation, change, deletion and sign-in, with who and when.
        scenarios:
          - Someone changed something | The audit trail is opened | It shows who, what and when
      - text: Those, and also who looked at what
        statement: The audit trail records every change, sign-in, view and download, with who and when.
        scenarios:
          - Someone viewed something | The audit trail is opened | The view is listed
      - text: Only what admins do
        statement: The audit trail records only admins' actions, with who and when.
        scenarios:
          - An ordinary member changed something | The audit trail is opened | It is not listed
    fires: [We need an audit log]
    quiet: [Show who changed a price]

  - id: readers
    impact: high
    point: who-sees
    answered: [<role>|auditor|compliance-officer|everyone|permission]
    gap: It doesn't say who can read the record.
    subject: Who can read the audit trail
    question: Who can read the record of who did what?
    why: It shows colleagues' activity, and sometimes details that were since removed.
    options:
      - text: Admins only
        recommended: it is sensitive
        statement: Only admins can read the audit trail.
        scenarios:
          - Someone is not an admin | They open the audit trail | It is refused
      - text: Anyone, for the things they can see
        statement: People can read the audit entries for anything they can see.
        scenarios:
          - Someone can see a record | They open its audit entries | They are shown
    fires: [We need an audit log]
    quiet: [An audit log for admins]

  - id: retention
    impact: high
    point: entries-kept
    answered: [<number> <time-unit>, retention|retain|forever|indefinite*]
    gap: It doesn't say how long entries are kept.
    subject: How long audit entries are kept
    question: How long must the entries be kept?
    why: Rules or contracts may set a minimum, and privacy law discourages keeping them forever.
    options:
      - text: One year
        recommended: it covers a yearly review
        statement: Audit entries are kept for one year and then erased.
        scenarios:
          - An entry is 13 months old | The audit trail is opened | It is gone
      - text: Seven years
        statement: Audit entries are kept for seven years and then erased.
        scenarios:
          - An entry is six years old | The audit trail is opened | It is there
    fires: [We need an audit log]
    quiet: [Keep an audit log for 2 years]

  - id: tampering
    impact: medium
    answered: [immutab*|tamper*|append-only|read-only]
    gap: It doesn't say whether entries can be altered.
    subject: Altering audit entries
    question: Can anyone alter or remove an entry?
    why: A record that can be edited proves nothing.
    options:
      - text: No, not even admins
        recommended: the record can be trusted
        statement: Nobody can edit an audit entry or remove one by hand.
        scenarios:
          - An entry exists | An admin tries to change it | It is refused
      - text: Admins can remove entries
        statement: Admins can remove audit entries, and the removal is itself recorded.
        scenarios:
          - An entry exists | An admin removes it | The removal is recorded
    fires: [We need an audit log]
    quiet: [We need an immutable audit log]
