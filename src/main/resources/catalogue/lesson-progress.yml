topic: Working through a course
for: feature
in: [brief, app]
when:
  - course|lesson|learner|student progress
  - progress & course|lesson
  - mark ... lesson|module ... complete|done
  - drip ... content|lesson|course|module
  - unlock|lock|release ... lesson|module & course|student|learner|previous|lesson
  - prerequisite & course|lesson|module
  - unlock|lock ... lesson|module|chapter & pass|quiz|complete|finish
  - which lesson|module ... complete|finish
concerns:
  - id: done
    impact: high
    point: learning.completion
    unless: [drip|mark|weekly|schedule, quiz]
    gap: It doesn't say when a lesson counts as done.
    subject: When a lesson counts as done
    question: When does a lesson count as done?
    why: It decides what progress means.
    options:
      - text: When its video is watched or its test passed; otherwise when they tick it
        recommended: progress reflects real work
        statement: A lesson is done when its video is watched or its test passed, or else when the learner ticks it.
        scenarios:
          - A learner opens a lesson and leaves at once | Progress is worked out | It is not done
      - text: When it is opened
        statement: A lesson is done once it is opened.
        scenarios:
          - A learner opens a lesson and leaves at once | Progress is worked out | It is done
    fires: [Show students their course progress]
    quiet: [Show upload progress]

  - id: changed
    impact: high
    point: existing-items
    gap: It doesn't say what a changed course does to progress.
    subject: What a changed course does to progress
    question: If lessons are added or reordered later, what happens to learners who are already past that point?
    why: Finished learners could drop below 100% or be locked out.
    options:
      - text: What they finished or unlocked stays so
        recommended: nobody loses ground
        statement: Changing a course never takes away what a learner has finished or unlocked.
        scenarios:
          - A learner has finished | A lesson is added | They stay finished
      - text: Their progress is worked out again
        statement: Progress is worked out again when a course changes.
        scenarios:
          - A learner has finished | A lesson is added | They are no longer finished
    fires: [Show students their course progress]
    quiet: [Show upload progress]

  - id: clock
    impact: high
    when: [drip|weekly|schedule|release]
    gap: It doesn't say what a release schedule is counted from.
    subject: What a release schedule is counted from
    question: Are lessons released on fixed dates, or counted from each learner's start?
    why: Late joiners get either everything at once or their own timetable.
    options:
      - text: From each learner's start
        recommended: people can join at any time
        statement: Lessons are released on a schedule counted from each learner's start.
        scenarios:
          - A learner joins three weeks late | They open the course | They see the first lesson only
      - text: On fixed dates for everyone
        statement: Lessons are released on the same dates for everyone.
        scenarios:
          - A learner joins three weeks late | They open the course | They see three weeks of lessons
    fires: [Drip course content weekly]
    quiet: [Show upload progress]

  - id: bypass
    impact: high
    when: [lock|unlock|prerequisite|drip]
    gap: It doesn't say whether a locked lesson can be opened early.
    subject: Whether a locked lesson can be opened early
    question: Can a teacher let one learner past the lock?
    why: Some already know the material, and others get stuck.
    options:
      - text: "Yes"
        recommended: nobody is stuck for good
        statement: A teacher can unlock a lesson for one learner.
        scenarios:
          - A lesson is locked for a learner | They ask to move on | The teacher unlocks it
      - text: "No"
        statement: Locked lessons open only by their rule.
        scenarios:
          - A lesson is locked for a learner | They ask to move on | It stays locked
    fires: [Lock lessons until the previous one is complete]
    quiet: [Show upload progress]
