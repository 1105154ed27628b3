topic: Deadlines and time limits for learners
for: feature
in: [brief, app]
when:
  - deadline|due-date|time-limit|timer|extension|extra-time & quiz|quizzes|exam|homework|coursework
  - deadline|due-date|extension & assignment & teacher|student|instructor|learner
  - timed quiz|quizzes|exam|test
  - late submission
concerns:
  - id: late
    impact: high
    point: learning.late
    when: [deadline|due-date|late]
    answered: [penalty|penalis*|penaliz*|lock|block]
    gap: It doesn't say what happens to late work.
    subject: What happens to late work
    question: Can a learner still start or hand in after the deadline?
    why: Teachers differ, and it decides what a missing grade means.
    options:
      - text: "The teacher chooses: closed, or accepted and marked late"
        recommended: it suits both practice and exams
        statement: The teacher chooses whether late work is refused, or accepted and marked late.
        scenarios:
          - The deadline has passed | A learner tries to hand in | The teacher's choice applies
      - text: No, it closes
        statement: Nothing can be started or handed in after the deadline.
        scenarios:
          - The deadline has passed | A learner tries to hand in | It is refused
    fires: [Allow teachers to set a deadline for quizzes]
    quiet: [Set a deadline for the task]

  - id: running
    impact: high
    when: [quiz|quizzes|exam|test]
    answered: [auto-submit*]
    gap: It doesn't say what happens to an attempt when time runs out.
    subject: What happens to an attempt when time runs out
    question: What happens to an attempt that is still under way when time runs out?
    why: A learner could lose everything they answered.
    options:
      - text: It is handed in as it stands
        recommended: no work is lost
        statement: An attempt under way when time runs out is handed in as it stands.
        scenarios:
          - A learner is halfway through | Time runs out | The answers so far are marked
      - text: They may finish, and it is marked late
        statement: An attempt under way when time runs out can be finished, and is marked late.
        scenarios:
          - A learner is halfway through | Time runs out | They finish it
    fires: [Allow teachers to set a deadline for quizzes]
    quiet: [Set a deadline for the task]

  - id: exceptions
    impact: high
    unless: [extension|extra-time]
    gap: It doesn't say whether one learner can get more time.
    subject: Whether one learner can get more time
    question: Can a teacher give one learner more time?
    why: Illness and disability often entitle learners to it.
    options:
      - text: Yes, for each learner
        recommended: accommodations need no second copy
        statement: A teacher can give an individual learner more time.
        scenarios:
          - One learner is entitled to more time | The teacher sets the limit | That learner gets longer
      - text: No, it is the same for all
        statement: The same time applies to every learner.
        scenarios:
          - One learner is entitled to more time | The teacher sets the limit | All get the same time
    fires: [Allow teachers to set a deadline for quizzes]
    quiet: [Set a deadline for the task]

  - id: clock
    impact: high
    when: [time-limit|timer|timed]
    gap: It doesn't say whether the clock runs while a learner is away.
    subject: Whether the clock runs while a learner is away
    question: Does the clock keep running if the learner closes the page or loses their connection?
    why: A clock that stops lets people look up answers.
    options:
      - text: Yes, and they can rejoin with their answers kept
        recommended: it can't be gamed
        statement: The clock keeps running while a learner is away, and their answers are kept.
        scenarios:
          - A learner is cut off for 5 minutes | They come back | They have 5 minutes less
      - text: No, it stops
        statement: The clock stops while a learner is away.
        scenarios:
          - A learner is cut off for 5 minutes | They come back | They have the same time left
    fires: [Add a time limit to quizzes]
    quiet: [Set a deadline for the task]

  - id: penalty
    impact: high
    when: [late]
    gap: It doesn't say how a late penalty is applied.
    subject: How a late penalty is applied
    question: Is a late penalty taken off by itself, or left to the teacher?
    why: It changes grades without anyone looking.
    options:
      - text: By a rule that the teacher sets and can override
        recommended: it is the same for everyone
        statement: A late penalty follows a rule that the teacher sets and can override.
        scenarios:
          - Work is two days late | It is graded | The rule's penalty is taken off
      - text: Left to the teacher
        statement: Late work is only marked as late, and the teacher decides any penalty.
        scenarios:
          - Work is two days late | It is graded | No penalty is applied automatically
    fires: [Allow late submissions]
    quiet: [Set a deadline for the task]
