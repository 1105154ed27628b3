topic: Paths of several courses
for: feature
in: [brief, app]
when: [learning path|track|pathway|journey]
concerns:
  - id: order
    impact: high
    gap: It doesn't say whether a path has a fixed order.
    subject: Whether a path has a fixed order
    question: Must the courses be taken in order?
    why: Locking suits beginners and frustrates the rest.
    options:
      - text: The order is only suggested
        recommended: people can skip what they know
        statement: The courses of a path can be taken in any order.
        scenarios:
          - The first course is unfinished | The learner opens the second | It opens
      - text: Yes, each unlocks the next
        statement: Each course of a path unlocks the next.
        scenarios:
          - The first course is unfinished | The learner opens the second | It is locked
    fires: [Add learning paths made of several courses]
    quiet: [Find the path to the file]

  - id: credit
    impact: high
    point: existing-items
    gap: It doesn't say whether earlier courses count towards a path.
    subject: Whether earlier courses count towards a path
    question: Does a course that someone has already finished count towards the path?
    why: Nobody wants to sit it twice.
    options:
      - text: "Yes"
        recommended: no effort is repeated
        statement: Courses finished earlier count towards a path.
        scenarios:
          - A learner finished one course last year | They join the path | It shows as done
      - text: "No"
        statement: Only courses finished after joining count towards a path.
        scenarios:
          - A learner finished one course last year | They join the path | They must take it again
    fires: [Add learning paths made of several courses]
    quiet: [Find the path to the file]
