topic: Learners' own notes
for: feature
in: [brief, app]
when:
  - take|add|make|write ... =notes & lesson|lecture|course & student|learner|watch*
  - highlight ... text|passage & student|reader|learner|book|lesson
concerns:
  - id: anchored
    impact: high
    gap: It doesn't say whether notes are tied to a place.
    subject: Whether notes are tied to a place
    question: Is a note tied to the moment or passage where it was made?
    why: Tied notes lead back there, but drift when the content is replaced.
    options:
      - text: Yes, and it is kept if the content changes
        recommended: revising is quick
        statement: A note leads back to where it was made, and is kept if the content changes.
        scenarios:
          - A learner made a note midway | They open it later | It leads to that place
      - text: No, one page of notes for each lesson
        statement: Each lesson has one page of notes.
        scenarios:
          - A learner made a note midway | They open it later | They see the lesson's notes
    fires: [Let students take notes while watching a lesson]
    quiet: [Take notes in a meeting]

  - id: after
    impact: high
    gap: It doesn't say whether notes outlast access.
    subject: Whether notes outlast access
    question: Can people still read or export their notes after their access ends?
    why: The notes are their own work.
    options:
      - text: Yes, and they stay private
        recommended: nobody loses their work
        statement: Notes are private, and can be read and exported after access ends.
        scenarios:
          - A learner's access has ended | They look for their notes | They can read them
      - text: No, they go with the course
        statement: Notes are private, and available only while the course is.
        scenarios:
          - A learner's access has ended | They look for their notes | They can't open them
    fires: [Let students take notes while watching a lesson]
    quiet: [Take notes in a meeting]
