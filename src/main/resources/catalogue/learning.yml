topic: Courses and learning
when:
  - e-learning|elearning|lms
  - learning|education|educational|course|tutoring|training platform|site|website|portal|app
  - online course|class|lesson|learning
  - enrol|enroll|take|browse|create|complete|offer|register ... =course|=courses|=lessons
  - take|create|add ... quiz|exam
  - submit|grade ... homework|coursework
  - student & =assignments|=assignment
unless: [machine-learning|deep-learning|of-course|golf|neural]
noun: course
concerns:
  - id: format
    for: product
    point: record-details
    impact: high
    when: [course|lesson|learning|e-learning|elearning|lms|education|educational|training]
    answered: [video|live|self-paced|in-person|classroom|flashcard]
    gap: It doesn't say how courses are taught.
    subject: What a course is made of
    question: How are the courses taught?
    why: Self-paced lessons, live classes and a catalogue of classroom courses are different products.
    options:
      - text: Lessons of video and text, at the learner's own pace
        recommended: it serves any number of learners with no timetable
        statement: A course is a series of lessons with video and text, which learners take at their own pace.
        scenarios:
          - A learner stopped at lesson three | They come back | They continue at lesson three
      - text: Live online classes at set times
        statement: A course is a series of live online classes at set times.
        scenarios:
          - A class is about to start | An enrolled learner opens the course | They can join it
      - text: In person; the site lists them and takes enrolments
        statement: Courses are taught in person, and the site lists them and takes enrolments.
        scenarios:
          - A course is listed | A learner enrols | They see where and when it is held
    fires: [I need an online learning platform]
    quiet: [I need a learning platform with video lessons, Build a machine learning platform]

  - id: completion
    impact: high
    when: [complete|progress|certificate|platform|lms|e-learning|elearning|site|website|app]
    unless: [tutoring]
    answered: [pass|passing|all-lessons|every-lesson|final-exam]
    gap: It doesn't say what counts as completing a course.
    subject: Completing a course
    question: What counts as having completed a course?
    why: It decides what progress means, and whether tests are needed.
    options:
      - text: Finishing every lesson
        recommended: it is clear, and needs no marking
        statement: A course is complete once the learner has finished every lesson, and they can see how many remain.
        scenarios:
          - One lesson remains | The learner finishes it | The course shows as complete
      - text: Passing a final test
        statement: A course is complete once the learner reaches the pass mark in its final test.
        scenarios:
          - All lessons are finished | The learner fails the test | The course is not complete
      - text: The teacher says so
        statement: A course is complete when its teacher marks the learner as having completed it.
        scenarios:
          - All lessons are finished | The teacher signs it off | The course shows as complete
    fires: [Build an e-learning site]
    quiet: [Complete a course by passing the test]

  - id: enrolment
    impact: high
    when: [enrol|enroll|register|take|platform|site|website|lms]
    unless: [quiz|exam]
    answered: [free|pay|paid|buy|purchase|subscription|invite|approv*|assign]
    gap: It doesn't say how a learner gets into a course.
    subject: Who can join a course
    question: How does a learner get into a course?
    why: It decides whether payment or an approval step is needed.
    options:
      - text: They enrol themselves and start at once
        recommended: nobody waits
        statement: Learners enrol in a course themselves, with no approval.
        scenarios:
          - A course is open | A learner enrols | They are in the course at once
      - text: They pay for it first
        statement: A learner joins a course once they have paid for it.
        scenarios:
          - A learner has not paid | They open the course | They are asked to pay
      - text: A teacher or manager adds them
        statement: Only a teacher or manager can add a learner to a course.
        scenarios:
          - A learner was not added | They open the course | They cannot join it
    fires: [Students can enroll in courses]
    quiet: [Students pay to enroll in courses]

  - id: attempts
    impact: high
    unless: [deadline|due-date|time-limit|timer|timed|extra-time]
    when: [quiz|exam]
    answered: [attempt|retake|retry|once]
    gap: It doesn't say whether a test can be taken again.
    subject: Retaking a test
    question: Can a learner take a quiz or test again, and which score counts?
    why: Retries help practice, but make scores less meaningful.
    options:
      - text: Yes, any number of times; the best counts
        recommended: it encourages practice
        statement: Learners can retake a test any number of times, and their best score counts.
        scenarios:
          - A learner scored 80 | They retake it and score 60 | Their score stays 80
      - text: No, one attempt
        statement: Each learner has one attempt at a test.
        scenarios:
          - A learner finished a test | They try to start it again | It is refused
    fires: [Students can take a quiz]
    quiet: [Students take a quiz with three attempts]

  - id: late
    impact: high
    when: [submit|hand-in & assignment|homework|coursework]
    answered: [late|overdue]
    gap: It doesn't say what happens to work handed in late.
    subject: Late work
    question: What happens to work handed in after the deadline?
    why: A hard stop is simple, but leaves teachers no room for good excuses.
    options:
      - text: It is accepted and marked as late
        recommended: the teacher decides what to do about it
        statement: Work handed in after the deadline is accepted and shown to the teacher as late.
        section: edge_cases
        scenarios:
          - The deadline has passed | A student hands in work | The teacher sees it marked as late
      - text: It is refused
        statement: Work cannot be handed in after the deadline.
        section: edge_cases
        scenarios:
          - The deadline has passed | A student tries to hand in work | It is refused
    fires: [Students submit homework]
    quiet: ["Students submit homework, even late"]
