topic: Feedback on learners' work
for: feature
in: [brief, app]
when: [feedback|comment|annotate|annotation & assignment|essay|homework|submission & teacher|instructor|tutor]
unless: [peer]
concerns:
  - id: release
    impact: high
    gap: It doesn't say when learners get feedback.
    subject: When learners get feedback
    question: Does the learner get feedback as soon as it is saved, or together with the grade?
    why: Teachers revise early comments after seeing the rest.
    options:
      - text: When the teacher returns the work
        recommended: drafts stay private
        statement: Feedback is shown when the teacher returns the work.
        scenarios:
          - A teacher has saved feedback | Others are still being marked | The learner sees nothing yet
      - text: As soon as it is saved
        statement: Feedback is shown as soon as it is saved.
        scenarios:
          - A teacher has saved feedback | Others are still being marked | The learner sees it
    fires: [Let teachers leave audio feedback on assignments]
    quiet: [Students give peer feedback on a teacher's assignment]

  - id: reply
    impact: high
    gap: It doesn't say whether learners can answer feedback.
    subject: Whether learners can answer feedback
    question: Can the learner reply to the feedback?
    why: Replies help, but give teachers another inbox.
    options:
      - text: Yes, privately
        recommended: misunderstandings get cleared up
        statement: A learner can reply privately to feedback, and the teacher is told.
        scenarios:
          - A learner has a question about it | They open the feedback | They can reply
      - text: "No"
        statement: Feedback can't be replied to.
        scenarios:
          - A learner has a question about it | They open the feedback | They can only read it
    fires: [Let teachers leave audio feedback on assignments]
    quiet: [Students give peer feedback on a teacher's assignment]
