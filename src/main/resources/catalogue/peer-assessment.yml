topic: Learners working together
for: feature
in: [brief, app]
when:
  - peer review|assessment|grading|feedback & assignment|student|course|essay|learner
  - group assignment|project|submission & student|teacher|course|grade
concerns:
  - id: counts
    impact: high
    when: [peer]
    gap: It doesn't say whether peers' marks count.
    subject: Whether peers' marks count
    question: Do classmates' marks count towards the grade, or are they only feedback?
    why: Friends and rivals don't mark fairly.
    options:
      - text: Only feedback; the teacher grades
        recommended: grades stay defensible
        statement: Peers' marks are feedback, and the teacher sets the grade.
        scenarios:
          - Peers have marked some work | Its grade is worked out | The teacher's mark stands
      - text: They count, and the teacher can override
        statement: Peers' marks count towards the grade, and the teacher can override them.
        scenarios:
          - Peers have marked some work | Its grade is worked out | Their average counts
    fires: [Add peer review for assignments]
    quiet: [Add peer review for pull requests]

  - id: named
    impact: high
    when: [peer]
    answered: [anonym*]
    gap: It doesn't say whether peer review is anonymous.
    subject: Whether peer review is anonymous
    question: Do author and reviewer see each other's names?
    why: Names make reviews kinder and less honest.
    options:
      - text: No, only the teacher does
        recommended: reviews are honest and abuse is traceable
        statement: Peer review is anonymous to learners, and the teacher sees the names.
        scenarios:
          - Work is given to a reviewer | They open it | They see no name
      - text: "Yes"
        statement: Authors and reviewers see each other's names.
        scenarios:
          - Work is given to a reviewer | They open it | They see the name
    fires: [Add peer review for assignments]
    quiet: [Add peer review for pull requests]

  - id: slack
    impact: high
    when: [peer]
    gap: It doesn't say what happens when a peer doesn't review.
    subject: What happens when a peer doesn't review
    question: What happens when a reviewer never does their review?
    why: The author loses out through no fault of their own.
    options:
      - text: The teacher is shown it and can reassign it
        recommended: every author gets feedback
        statement: Missing peer reviews are shown to the teacher, who can reassign them.
        scenarios:
          - A review is overdue | The deadline passes | The teacher sees it
      - text: The author goes without
        statement: A missing peer review is not replaced.
        scenarios:
          - A review is overdue | The deadline passes | The author gets fewer reviews
    fires: [Add peer review for assignments]
    quiet: [Add peer review for pull requests]

  - id: shared
    impact: high
    when: [group]
    gap: It doesn't say whether a group shares one grade.
    subject: Whether a group shares one grade
    question: Does everyone in the group get the same grade?
    why: Members rarely contribute equally.
    options:
      - text: Yes, and the teacher can adjust individuals
        recommended: it is quick and can be fair
        statement: A group gets one grade, which the teacher can adjust for individuals.
        scenarios:
          - A group has handed in | It is graded | All get it unless adjusted
      - text: Each is graded separately
        statement: Each member of a group is graded separately.
        scenarios:
          - A group has handed in | It is graded | Each gets their own
    fires: [Teachers can set group assignments]
    quiet: [Add peer review for pull requests]
