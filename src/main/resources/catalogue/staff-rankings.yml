topic: Rankings of staff
for: feature
in: [brief]
process: true
when: [leaderboard|ranking & sales|rep|agent|employee|staff|recruiter]
unless: [game|player|student|search]
concerns:
  - id: measure
    impact: high
    answered: [by]
    gap: It doesn't say what staff are ranked by.
    subject: What staff are ranked by
    question: "What are people ranked by: their total, or how much of their own target they have reached?"
    why: Totals favour those with the biggest territories.
    options:
      - text: Share of their own target, each month
        recommended: newcomers and small territories can win
        statement: Staff are ranked by the share of their own target reached this month.
        scenarios:
          - One person has a larger total, another a larger share of target | The ranking is shown | The second is ahead
      - text: Their total, each month
        statement: Staff are ranked by their total for this month.
        scenarios:
          - One person has a larger total, another a larger share of target | The ranking is shown | The first is ahead
    fires: [Add a leaderboard for the sales team]
    quiet: [Add a leaderboard to the game]

  - id: bottom
    point: streaks.named
    impact: high
    answered: [top]
    gap: It doesn't say how much of a staff ranking is public.
    subject: How much of a staff ranking is public
    question: Does everyone see the whole ranking, including who is last?
    why: Being last in public drives people away.
    options:
      - text: The top five, and their own place
        recommended: it rewards without shaming
        statement: Staff see the top five and their own place; managers see everyone.
        scenarios:
          - Someone is last | A colleague looks | The last place is hidden
      - text: The whole ranking
        statement: Everyone sees the whole ranking.
        scenarios:
          - Someone is last | A colleague looks | The last place is shown
    fires: [Add a leaderboard for the sales team]
    quiet: [Add a leaderboard to the game]
