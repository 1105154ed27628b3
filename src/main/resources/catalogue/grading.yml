topic: Marks and feedback
for: feature
in: [brief, app]
when:
  - auto-grade|autograde|auto-grading|gradebook|rubric
  - grade|mark|score ... quiz|quizzes|essay|exam|homework
  - grade ... assignment|submission
  - see|view|show|release|publish ... =grades
  - show|see|reveal|review ... correct|right answers
  - retake ... quiz|quizzes|exam|test
  - randomize|randomise|shuffle ... question|answer
concerns:
  - id: release
    impact: high
    unless: [randomize|randomise|shuffle|retake]
    answered: [immediately|instant*|after]
    gap: It doesn't say when learners see their results.
    subject: When learners see their results
    question: Do learners see results as soon as they are ready, or when the teacher releases them?
    why: Early finishers pass the answers on.
    options:
      - text: When the teacher releases them, unless set to show at once
        recommended: answers don't leak
        statement: Results are shown when the teacher releases them, unless the teacher has set them to show at once.
        scenarios:
          - One learner's work is marked | Others have not finished | They wait for the release
      - text: As soon as they are ready
        statement: Results are shown as soon as they are ready.
        scenarios:
          - One learner's work is marked | Others have not finished | They see their result
    fires: [Let students see their grades]
    quiet: [Upgrade the database]

  - id: written
    impact: high
    when: [auto*]
    gap: It doesn't say how written answers are marked.
    subject: How written answers are marked
    question: What happens to written answers that can't be marked automatically?
    why: A near miss in spelling is not a wrong answer.
    options:
      - text: They wait for the teacher, and the score is provisional
        recommended: no one is marked down by a machine
        statement: Written answers wait for the teacher, and the score is provisional until then.
        scenarios:
          - A quiz has a written answer | It is handed in | The score is provisional
      - text: They are matched against accepted answers
        statement: Written answers are matched against a list of accepted answers.
        scenarios:
          - A quiz has a written answer | It is handed in | It is marked at once
    fires: [Auto-grade quizzes]
    quiet: [Upgrade the database]

  - id: regrade
    impact: high
    when: [auto*|rubric|answers|quiz|quizzes]
    unless: [randomize|randomise|shuffle|retake, show|reveal]
    gap: It doesn't say what happens when the marking changes.
    subject: What happens when the marking changes
    question: If the answer key or marking scheme is corrected afterwards, are earlier results marked again?
    why: Learners may already have seen their grade.
    options:
      - text: Yes, once the teacher confirms, and learners are told
        recommended: everyone is judged alike
        statement: After a correction, earlier work is marked again once the teacher confirms, and learners are told.
        scenarios:
          - Work has been marked | The scheme is corrected | It is marked again
      - text: No, only new work
        statement: A corrected marking scheme applies only to new work.
        scenarios:
          - Work has been marked | The scheme is corrected | The result stands
    fires: [Auto-grade quizzes]
    quiet: [Upgrade the database]

  - id: missing
    impact: high
    when: [gradebook|=grades]
    gap: It doesn't say how missing work counts.
    subject: How missing work counts
    question: Does work that isn't handed in or marked yet count as zero in the overall grade?
    why: It can turn a good grade into a failing one.
    options:
      - text: No, only once the teacher marks it missing
        recommended: nobody is alarmed for nothing
        statement: Unmarked work is left out of the overall grade until the teacher marks it missing.
        scenarios:
          - One of three pieces is unmarked | The overall grade is shown | It rests on two pieces
      - text: Yes, once it is overdue
        statement: Overdue work counts as zero in the overall grade.
        scenarios:
          - One of three pieces is unmarked | The overall grade is shown | It counts as zero if overdue
    fires: [Let students see their grades]
    quiet: [Upgrade the database]

  - id: counts
    impact: high
    point: learning.attempts
    when: [retake]
    gap: It doesn't say which attempt counts.
    subject: Which attempt counts
    question: How many attempts does a learner get, and which score counts?
    why: Unlimited attempts can be passed by guessing.
    options:
      - text: The teacher sets the number, and the best counts
        recommended: trying again costs nothing
        statement: The teacher sets the number of attempts, and the best score counts.
        scenarios:
          - A learner scored 80 and then 60 | Their result is recorded | 80 counts
      - text: The teacher sets the number, and the last counts
        statement: The teacher sets the number of attempts, and the last score counts.
        scenarios:
          - A learner scored 80 and then 60 | Their result is recorded | 60 counts
    fires: [Let students retake a quiz]
    quiet: [Upgrade the database]

  - id: same
    impact: high
    when: [retake|randomize|randomise|shuffle]
    gap: It doesn't say whether learners get the same questions.
    subject: Whether learners get the same questions
    question: Does every attempt get the same questions, or a different draw from a larger pool?
    why: Different draws stop copying but may differ in difficulty.
    options:
      - text: The same questions, in a different order
        recommended: scores stay comparable
        statement: Every attempt has the same questions, in a different order.
        scenarios:
          - Two attempts are made | Their questions are compared | Only the order differs
      - text: A different draw from a pool
        statement: Every attempt draws its questions from a pool.
        scenarios:
          - Two attempts are made | Their questions are compared | The questions differ
    fires: [Randomize quiz questions]
    quiet: [Upgrade the database]

  - id: reveal
    impact: high
    when: [answers & show|see|reveal|review]
    gap: It doesn't say when correct answers are revealed.
    subject: When correct answers are revealed
    question: Are the answers held back while anyone can still take it, such as a learner with extra time or a retake?
    why: One learner can pass them to the rest.
    options:
      - text: Yes, until every attempt is over
        recommended: nothing leaks
        statement: Correct answers are shown only when nobody can still make an attempt.
        scenarios:
          - One learner has an extension | The others look at their results | The answers are hidden
      - text: No, each sees them when their own attempts are over
        statement: A learner sees the correct answers when their own attempts are over.
        scenarios:
          - One learner has an extension | The others look at their results | They see the answers
    fires: [Show students the correct answers after the quiz]
    quiet: [Upgrade the database]
