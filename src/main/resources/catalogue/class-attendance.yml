topic: Class attendance
for: feature
in: [brief, app]
when:
  - take|mark|record|track attendance & teacher|student|class|lesson|instructor|pupil
  - attendance & absent|absence & student|pupil|parent
  - class register
concerns:
  - id: marks
    impact: high
    gap: It doesn't say which attendance marks exist.
    subject: Which attendance marks exist
    question: Is it only present or absent, or also late and excused?
    why: Reports and parents treat them differently.
    options:
      - text: Present, late, absent and excused
        recommended: it matches how schools count
        statement: Attendance is marked as present, late, absent or excused.
        scenarios:
          - A learner arrives ten minutes late | Attendance is taken | They are marked late
      - text: Present or absent
        statement: Attendance is marked as present or absent.
        scenarios:
          - A learner arrives ten minutes late | Attendance is taken | They are marked present
    fires: [Teachers can take attendance]
    quiet: [Track attendance of employees]

  - id: untaken
    impact: high
    gap: It doesn't say what an unmarked register means.
    subject: What an unmarked register means
    question: What is recorded when nobody takes attendance for a lesson?
    why: Counting it either way falsifies the totals.
    options:
      - text: Nothing; the teacher is reminded and can fill it in later
        recommended: the figures stay true
        statement: A lesson without attendance counts for nobody until the teacher fills it in.
        scenarios:
          - No attendance was taken | Totals are worked out | The lesson is left out
      - text: Everyone counts as present
        statement: A lesson without attendance counts everyone as present.
        scenarios:
          - No attendance was taken | Totals are worked out | All are present
    fires: [Teachers can take attendance]
    quiet: [Track attendance of employees]
