topic: Handing in again
for: feature
in: [brief, app]
when: [resubmit|re-submit|resubmission & assignment|homework|student|essay|coursework]
concerns:
  - id: until
    impact: high
    gap: It doesn't say until when work can be handed in again.
    subject: Until when work can be handed in again
    question: Can work be handed in again after the deadline, or after it has been graded?
    why: The teacher may be marking the old version.
    options:
      - text: Freely until the deadline; later only if the teacher reopens it
        recommended: marking is never wasted
        statement: Work can be handed in again until the deadline, and later only if the teacher reopens it.
        scenarios:
          - Work has been graded | The learner wants to hand in again | They need the teacher to reopen it
      - text: At any time
        statement: Work can be handed in again at any time, and goes back for grading.
        scenarios:
          - Work has been graded | The learner wants to hand in again | It goes back for grading
    fires: [Let students resubmit an assignment]
    quiet: [Resubmit the expense claim]

  - id: earlier
    impact: high
    gap: It doesn't say what happens to an earlier submission.
    subject: What happens to an earlier submission
    question: What happens to the earlier version, and its grade and comments?
    why: Teachers want to see what changed.
    options:
      - text: It is kept, and the latest counts
        recommended: progress is visible
        statement: Earlier submissions are kept with their feedback, and the latest counts.
        scenarios:
          - Work was handed in twice | The teacher opens it | They see both
      - text: It is replaced
        statement: A new submission replaces the earlier one.
        scenarios:
          - Work was handed in twice | The teacher opens it | They see only the latest
    fires: [Let students resubmit an assignment]
    quiet: [Resubmit the expense claim]
