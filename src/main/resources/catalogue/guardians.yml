topic: Acting for a child or relative
for: feature
in: [brief, app]
when:
  - parent|guardian|caregiver|carer ... ... see|view|access|manage|track|monitor ... child|children|kid|patient|relative|dependant|dependent|student
  - parent|guardian|caregiver|carer|proxy portal|access & child|patient|student|portal|caregiver|carer|guardian
  - parental consent
unless: [node|task|element|folder|page|category|issue|record-type]
concerns:
  - id: link
    impact: high
    unless: [control|consent]
    gap: It doesn't say how a guardian is linked to someone.
    subject: How a guardian is linked to someone
    question: How is it established that someone really is the parent or carer?
    why: A wrong link exposes a vulnerable person's records.
    options:
      - text: Staff confirm the link
        recommended: custody and consent can be checked
        statement: A guardian gets access once staff have confirmed the link.
        scenarios:
          - Someone claims to be a parent | They ask for access | They wait for staff
      - text: By a code from the other person's account
        statement: A guardian gets access with a code from the other person's account.
        scenarios:
          - Someone claims to be a parent | They ask for access | They enter the code
    fires: [Parents can see their child's grades]
    quiet: [The parent task can see its child tasks]

  - id: ends
    impact: high
    gap: It doesn't say when a guardian's access ends.
    subject: When a guardian's access ends
    question: When does a parent's or carer's access end?
    why: Teenagers and adults gain a right to privacy.
    options:
      - text: At an age that you set, unless the person renews it
        recommended: it follows the law by default
        statement: A guardian's access ends at a set age unless the person renews it, and adults can withdraw it.
        scenarios:
          - A child comes of age | The parent signs in | Access has ended
      - text: When someone removes it
        statement: A guardian's access lasts until it is removed.
        scenarios:
          - A child comes of age | The parent signs in | Access continues
    fires: [Parents can see their child's grades]
    quiet: [The parent task can see its child tasks]
