topic: Boards of cards
for: feature
in: [brief]
process: true
when: [kanban, board view, drag ... card|task|deal|ticket ... between|across ... column|stage|status]
concerns:
  - id: columns
    impact: high
    answered: [custom column, by|between status|stage, change status]
    gap: It doesn't say what a board's columns stand for.
    subject: What a board's columns stand for
    question: Are the columns the existing statuses, or can each team make its own?
    why: Own columns suit each team, but no longer add up across teams.
    options:
      - text: The existing statuses
        recommended: the board and the lists always agree
        statement: A board has one column for each status, and moving a card changes its status.
        scenarios:
          - A team wants another column | They try to add it | They must add a status
      - text: Each team makes its own
        statement: Each board has its own columns, each tied to a status.
        scenarios:
          - A team wants another column | They try to add it | The column is added to their board only
    fires: [Add a kanban board view]
    quiet: [Add a message board]

  - id: order
    impact: high
    answered: [sort|order]
    gap: It doesn't say how cards are ordered on a board.
    subject: How cards are ordered on a board
    question: Within a column, do people arrange the cards by hand, and does everyone see that order?
    why: A shared order is a priority list that anyone can upset.
    options:
      - text: By hand, the same for everyone
        recommended: the top card is what comes next
        statement: Cards are ordered by hand, and everyone sees the same order.
        scenarios:
          - Two people have the board open | One drags a card to the top | Both see it at the top
      - text: Sorted automatically, by due date
        statement: Cards in a column are sorted by due date.
        scenarios:
          - Two people have the board open | One drags a card to the top | It returns to its sorted place
    fires: [Add a kanban board view]
    quiet: [Add a message board]
