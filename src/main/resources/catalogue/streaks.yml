topic: Streaks, badges and leaderboards
for: feature
in: [brief, app]
when:
  - streak & daily|day|learn*|habit|workout|user|add|practice
  - leaderboard
  - earn|award|unlock ... badge|achievement
  - =badges|=achievements for
  - gamif*
unless: [name badge, print]
concerns:
  - id: day
    impact: high
    when: [streak]
    gap: It doesn't say what keeps a streak alive.
    subject: What keeps a streak alive
    question: What must someone do to keep a streak going, and whose midnight ends the day?
    why: Travellers and night owls lose streaks they think they earned.
    options:
      - text: Finish one activity, by their own midnight
        recommended: it rewards real use
        statement: A streak needs one finished activity each day, by the person's local midnight.
        scenarios:
          - Someone only opens the app | Their day ends | The day doesn't count
      - text: Open the app, by their own midnight
        statement: A streak needs the app opened each day, by the person's local midnight.
        scenarios:
          - Someone only opens the app | Their day ends | The day counts
    fires: [Add a daily streak]
    quiet: [Show a badge on the app icon]

  - id: missed
    impact: high
    when: [streak]
    answered: [freeze]
    gap: It doesn't say what a missed day does to a streak.
    subject: What a missed day does to a streak
    question: Does one missed day reset the streak?
    why: People who lose a long streak often quit.
    options:
      - text: One missed day a week is forgiven
        recommended: one bad day doesn't drive people off
        statement: One missed day a week doesn't break a streak.
        scenarios:
          - Someone has a 100-day streak | They miss a day | The streak goes on
      - text: "Yes"
        statement: A missed day resets a streak.
        scenarios:
          - Someone has a 100-day streak | They miss a day | It is reset
    fires: [Add a daily streak]
    quiet: [Show a badge on the app icon]

  - id: period
    impact: high
    point: games.ranking-period
    when: [leaderboard]
    answered: [<frequency>|all-time]
    gap: It doesn't say what a leaderboard covers.
    subject: What a leaderboard covers
    question: Does the leaderboard start afresh regularly, or run for all time?
    why: Newcomers can never catch up on an all-time board.
    options:
      - text: It starts afresh every week
        recommended: everyone has a chance
        statement: The leaderboard starts afresh every week.
        scenarios:
          - A newcomer has a strong week | They view the board | They rank high
      - text: It runs for all time
        statement: The leaderboard counts all time.
        scenarios:
          - A newcomer has a strong week | They view the board | They rank low
    fires: [Add a leaderboard]
    quiet: [Show a badge on the app icon]

  - id: named
    impact: high
    when: [leaderboard]
    gap: It doesn't say who appears on a leaderboard.
    subject: Who appears on a leaderboard
    question: Does everyone appear on the leaderboard by name, or only those who choose to?
    why: Being shown last puts people off, and children's names need care.
    options:
      - text: Only those who opt in
        recommended: nobody is exposed
        statement: Only people who opt in appear on the leaderboard.
        scenarios:
          - Someone has chosen nothing | Others view the board | They don't appear
      - text: Everyone, unless they opt out
        statement: Everyone appears on the leaderboard unless they opt out.
        scenarios:
          - Someone has chosen nothing | Others view the board | They appear
    fires: [Add a leaderboard]
    quiet: [Show a badge on the app icon]

  - id: past
    impact: high
    point: existing-items
    when: [badge|achievement|gamif*]
    gap: It doesn't say whether past activity earns badges.
    subject: Whether past activity earns badges
    question: Do people get badges for what they did before badges existed?
    why: Long-standing users would start with nothing.
    options:
      - text: "Yes"
        recommended: loyal users are recognised
        statement: Badges are awarded for past activity too.
        scenarios:
          - Someone met a goal last year | Badges are launched | They get the badge
      - text: "No"
        statement: Badges are awarded only for activity after launch.
        scenarios:
          - Someone met a goal last year | Badges are launched | They get nothing yet
    fires: [Award badges for milestones]
    quiet: [Show a badge on the app icon]

  - id: seen
    impact: high
    when: [badge|achievement|gamif*]
    gap: It doesn't say who sees someone's badges.
    subject: Who sees someone's badges
    question: Are badges private, or shown to other people?
    why: They reveal what someone has been doing.
    options:
      - text: Private unless they choose to show them
        recommended: nothing is revealed unasked
        statement: Badges are private unless their owner chooses to show them.
        scenarios:
          - Someone has a badge | Another person views their profile | It is not shown
      - text: Shown on their profile
        statement: Badges are shown on their owner's profile.
        scenarios:
          - Someone has a badge | Another person views their profile | It is shown
    fires: [Award badges for milestones]
    quiet: [Show a badge on the app icon]
