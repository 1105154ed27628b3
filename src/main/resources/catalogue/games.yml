topic: Games
process: true
when:
  - build|create|make|develop|want|need|design|implement a|an ... game
  - play ... game|chess|trivia|poker|sudoku|puzzle
  - multiplayer|leaderboard|high-score
  - game|gaming site|website|platform
unless:
  - create|start a new game
  - game-engine|game-changer|game-mode
noun: game
concerns:
  - id: players
    for: product
    impact: high
    when: [game|gaming|chess|trivia|poker|sudoku|puzzle]
    answered: [multiplayer|single-player|two-player|solo|against|friend]
    gap: It doesn't say whether people play alone or together.
    subject: Who people play against
    question: Do people play alone or against each other?
    why: Playing together live is several times the work.
    options:
      - text: Alone, or against the computer
        recommended: it is playable from the first visitor on
        statement: Each game has one human player.
        scenarios:
          - Nobody else is online | Someone starts a game | They can play it to the end
      - text: Against others, taking turns in their own time
        statement: Players take turns and need not be online together.
        scenarios:
          - One player has moved | The other returns later | It is their turn
      - text: Against others, live
        statement: Players play each other live.
        scenarios:
          - Two players are in a game | One moves | The other sees it at once
    fires: [Build a puzzle game]
    quiet: [Build a single-player puzzle game]

  - id: progress
    for: product
    impact: high
    when: [game|gaming|chess|trivia|poker|sudoku|puzzle]
    answered: [save|resume|account|persist*]
    gap: It doesn't say what is kept when a player leaves.
    subject: What is kept between games
    question: What is kept when a player leaves and comes back?
    why: Keeping progress across devices means that players need accounts.
    options:
      - text: Progress and best scores, on that device
        recommended: people can play without registering
        statement: A player's progress and best scores are kept on their device.
        scenarios:
          - A player left midway | They return on the same device | They carry on where they were
      - text: Progress and scores, on any device they sign in on
        statement: A player's progress and scores follow their account.
        scenarios:
          - A player left midway | They sign in elsewhere | They carry on where they were
      - text: Nothing
        statement: Each visit starts a new game with no earlier scores.
        scenarios:
          - A player left midway | They return | A new game starts
    fires: [Make a word game]
    quiet: [Make a word game that saves progress]

  - id: ranking-period
    impact: high
    when: [leaderboard|high-score]
    unless: [to|on|in|from the leaderboard, next-to|beside]
    answered: [weekly|monthly|daily|all-time|season|reset]
    gap: It doesn't say what period the leaderboard covers.
    subject: What the leaderboard covers
    question: Does the leaderboard ever start afresh?
    why: On an all-time list, newcomers can rarely catch up.
    options:
      - text: Yes, monthly, with an all-time list too
        recommended: newcomers have a chance and records still stand
        statement: The leaderboard starts afresh each month, and an all-time list is kept beside it.
        scenarios:
          - Scores exist | A new month starts | The monthly list is empty and the all-time list is unchanged
      - text: No, it is all-time
        statement: The leaderboard covers all time.
        scenarios:
          - Scores exist | A new month starts | The ranking is unchanged
    fires: [Add a leaderboard]
    quiet: [Add a weekly leaderboard, Add a filter to the leaderboard]

  - id: dropping-out
    impact: high
    when: [multiplayer|against]
    unless: [against the computer]
    answered: [disconnect|reconnect|forfeit|rejoin]
    gap: It doesn't say what happens when a player drops out of a game.
    subject: When a player drops out
    question: What happens when a player drops out in the middle of a game?
    why: The others are left waiting, and losers may quit on purpose.
    options:
      - text: They have two minutes to return, then forfeit
        recommended: it forgives a bad connection but not quitting
        statement: A player who drops out of a live game can return within two minutes, and otherwise forfeits.
        section: edge_cases
        scenarios:
          - A player dropped out | Two minutes pass | They forfeit
      - text: The computer takes over for them
        statement: The computer takes the place of a player who drops out.
        section: edge_cases
        scenarios:
          - A game is under way | A player drops out | The computer plays their turns
    fires: [Add multiplayer]
    quiet: [Add multiplayer with reconnect]
