topic: Questions in a course
for: feature
in: [brief, app]
when:
  - discussion forum|board & course|student|class|lesson
  - ask|post ... question|comment ... lesson|lecture|course
  - lesson|course discussion|q-a|forum
concerns:
  - id: seen
    impact: high
    point: comments.audience
    gap: It doesn't say who sees a learner's question.
    subject: Who sees a learner's question
    question: Do other learners see a question and its answers, including later classes?
    why: Shared answers save repeats, but can give away solutions.
    options:
      - text: Everyone in the same class, unless marked private
        recommended: one answer helps all
        statement: A question is visible to the learner's class unless marked private.
        scenarios:
          - A learner asks a question | A classmate opens the lesson | They see it
      - text: Only the teacher
        statement: A question is visible only to its author and the teacher.
        scenarios:
          - A learner asks a question | A classmate opens the lesson | They don't see it
    fires: [Students can ask questions under each lesson]
    quiet: [Ask a security question]

  - id: answers
    impact: high
    gap: It doesn't say who answers learners' questions.
    subject: Who answers learners' questions
    question: Who is expected to answer, and how do they find out?
    why: Unanswered questions make a course look abandoned.
    options:
      - text: The teacher is told and sees a list of unanswered ones
        recommended: none is missed
        statement: The teacher is told of new questions and sees which are unanswered.
        scenarios:
          - A question is posted | A day passes | It is on the teacher's list
      - text: Other learners; the teacher looks in when they like
        statement: Learners answer each other, and the teacher is not told.
        scenarios:
          - A question is posted | A day passes | It waits for anyone
    fires: [Students can ask questions under each lesson]
    quiet: [Ask a security question]
