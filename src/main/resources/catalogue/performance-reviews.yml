topic: Performance reviews and goals
for: feature
in: [brief]
process: true
when:
  - performance review|appraisal|evaluation
  - 360 feedback|review
  - peer feedback
  - self-assessment|appraisal & employee|manager|staff
concerns:
  - id: names
    impact: high
    answered: [anonym*]
    gap: It doesn't say whether feedback is shown with names.
    subject: Whether feedback is shown with names
    question: Does the person see who said what about them?
    why: People are franker unnamed, but in a small team they can be guessed.
    options:
      - text: The manager's is named; colleagues' is pooled without names
        recommended: people can be honest
        statement: A manager's feedback is named, and colleagues' is shown without names once at least three have answered.
        scenarios:
          - Colleagues gave feedback | The person reads their review | Colleagues' names are not shown
      - text: Everything is named
        statement: All feedback is shown with its author's name.
        scenarios:
          - Colleagues gave feedback | The person reads their review | Every name is shown
    fires: [Run annual performance reviews]
    quiet: [Improve the performance of search]

  - id: release
    impact: high
    answered: [release|calibrat*]
    gap: It doesn't say when a review is shown to its subject.
    subject: When a review is shown to its subject
    question: When does the person get to see their review?
    why: Ratings often change when managers compare notes.
    options:
      - text: When the manager releases it
        recommended: it can be talked through first
        statement: A review is shown to its subject when the manager releases it.
        scenarios:
          - A manager has submitted a review | The person looks for it | It is hidden until released
      - text: As soon as it is submitted
        statement: A review is shown to its subject once submitted.
        scenarios:
          - A manager has submitted a review | The person looks for it | It is shown
    fires: [Run annual performance reviews]
    quiet: [Improve the performance of search]

  - id: later
    point: who-sees
    impact: high
    answered: [previous|past|history]
    gap: It doesn't say who can read past reviews.
    subject: Who can read past reviews
    question: Can a new manager read someone's earlier reviews?
    why: It gives context, and carries old judgements forward.
    options:
      - text: "Yes: the person, their current manager and HR"
        recommended: the manager can follow up on goals
        statement: Reviews can be read by their subject, the current manager and HR.
        scenarios:
          - Someone has a new manager | The manager opens their history | Earlier reviews are shown
      - text: No, only those they wrote
        statement: A manager reads only the reviews that they wrote; the subject and HR read all.
        scenarios:
          - Someone has a new manager | The manager opens their history | Earlier reviews are hidden
    fires: [Run annual performance reviews]
    quiet: [Improve the performance of search]
