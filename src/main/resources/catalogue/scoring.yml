topic: Scores for leads and customers
for: feature
in: [brief]
process: true
when:
  - lead|account|health|risk|churn|deal|engagement score|scoring
  - score|rank ... =leads|=accounts|=deals|=prospects
  - churn risk|prediction
  - at-risk customer|account
  - predict churn
concerns:
  - id: basis
    impact: high
    answered: [ai|machine-learning|points|rule]
    gap: It doesn't say how the score is worked out.
    subject: How the score is worked out
    question: Is the score made of points that your team sets, or learnt from past outcomes?
    why: Points can be explained; learning needs hundreds of past cases.
    options:
      - text: Points that admins set for details and activity
        recommended: people trust what they can check
        statement: The score is the sum of points that admins set for details and activity, and its parts are shown.
        scenarios:
          - A record has a score | Someone asks why | The points are listed
      - text: Learnt from past outcomes
        statement: The score is predicted from past outcomes, and its main factors are shown.
        scenarios:
          - A record has a score | Someone asks why | The main factors are listed
    fires: [Add lead scoring]
    quiet: [Show the football score]

  - id: effect
    impact: high
    answered: [notify|alert|assign|sort]
    gap: It doesn't say what a score sets off.
    subject: What a score sets off
    question: Does passing a certain score make anything happen, or is it only for sorting?
    why: A score that nobody acts on changes nothing.
    options:
      - text: The owner is told
        recommended: someone acts while it matters
        statement: The owner is told when a score passes a level that admins set.
        scenarios:
          - A score passes the set level | It is updated | The owner is told
      - text: Only for sorting and filtering
        statement: The score is only shown, sorted and filtered by.
        scenarios:
          - A score passes the set level | It is updated | Nobody is told
    fires: [Add lead scoring]
    quiet: [Show the football score]

  - id: fading
    impact: high
    answered: [decay|recent]
    gap: It doesn't say whether old activity stops counting.
    subject: Whether old activity stops counting
    question: Does old activity count for less as time passes?
    why: Otherwise someone who was keen last year still looks keen.
    options:
      - text: Yes, only the last 90 days count
        recommended: the score reflects today
        statement: Only activity of the last 90 days counts towards the score.
        scenarios:
          - The last activity was 100 days ago | The score is shown | That activity adds nothing
      - text: "No"
        statement: All activity counts towards the score, however old.
        scenarios:
          - The last activity was 100 days ago | The score is shown | That activity still counts
    fires: [Add lead scoring]
    quiet: [Show the football score]
