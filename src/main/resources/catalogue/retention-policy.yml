topic: Retention rules
for: feature
in: [brief]
process: true
when:
  - retention policy|period|rule|setting|schedule
  - data retention
  - legal hold
  - admin|owner ... how-long ... kept|retained|stored
unless: [customer|user|employee retention]
concerns:
  - id: clock
    impact: high
    answered: [since|from ... creat*|last|closed]
    gap: It doesn't say when the retention period starts.
    subject: When the retention period starts
    question: Does the period run from when a record was created, or from when it was last used?
    why: Counting from creation removes things that people still work with.
    options:
      - text: From its last change
        recommended: live records are never removed
        statement: The retention period runs from a record's last change.
        scenarios:
          - An old record was edited yesterday | Its age passes the period | It is kept
      - text: From its creation
        statement: The retention period runs from a record's creation.
        scenarios:
          - An old record was edited yesterday | Its age passes the period | It is removed
    fires: [Let admins set a data retention policy]
    quiet: [Show customer retention by month]

  - id: end
    impact: high
    answered: [anonymi*|erase|delete|purge|archive]
    gap: It doesn't say what happens when the retention period ends.
    subject: What happens when the retention period ends
    question: When the period is over, is the record erased, or kept without the personal details?
    why: Erasing changes past totals and reports.
    options:
      - text: Kept for totals, without personal details
        recommended: reports stay right
        statement: At the end of its retention period a record loses its personal details and still counts in totals.
        scenarios:
          - A record's period is over | The rule runs | It is anonymised
      - text: Erased completely
        statement: At the end of its retention period a record is erased.
        scenarios:
          - A record's period is over | The rule runs | It is gone
    fires: [Let admins set a data retention policy]
    quiet: [Show customer retention by month]

  - id: hold
    impact: high
    answered: [hold|exempt*|except]
    gap: It doesn't say whether records can be exempt from retention.
    subject: Whether records can be exempt from retention
    question: Can some records be held back from removal, for a dispute or an audit?
    why: Destroying evidence on schedule is still destroying evidence.
    options:
      - text: Yes, an admin can put a hold on them
        recommended: legal duties can override the rule
        statement: An admin can put records on hold, which keeps them past their retention period.
        scenarios:
          - A record is part of a dispute | Its period ends | It is kept while on hold
      - text: No, the rule has no exceptions
        statement: The retention rule has no exceptions.
        scenarios:
          - A record is part of a dispute | Its period ends | It is removed
    fires: [Let admins set a data retention policy]
    quiet: [Show customer retention by month]
